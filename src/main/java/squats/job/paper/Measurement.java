package squats.job.paper;

import java.util.OptionalLong;
import squats.analysis.trials.Interval;

/**
 * What a scheme gave on the reported frames.
 *
 * @param settings what tuning chose, in words
 * @param wrong the frames whose events were not exactly right; counted for registers only
 */
record Measurement(String settings, long frames, OptionalLong wrong, Mse inRange, Mse total) {
  /** A mean squared error for each sample. */
  record Mse(double mean, Interval interval) {}
}
