package squats.job;

import squats.analysis.trials.Errors;
import squats.hardware.cosim.Verdict;
import squats.util.Json;

/** The JSON members that several jobs share. */
public final class JsonParts {
  private JsonParts() {}

  public static Json of(Verdict verdict) {
    return new Json()
        .put("passed", verdict.passed())
        .put("simulator", verdict.simulator())
        .put("clocks", verdict.clocks())
        .put("frames", verdict.frames())
        .put("dropped_frames", verdict.dropped())
        .put("beats", verdict.beats())
        .put("resets", verdict.resets())
        .put("codewords_read_alone", verdict.wordsAlone())
        .put("codewords", verdict.words())
        .put("failure", verdict.failure());
  }

  /** The counts and errors that {@code run} and {@code evaluate} share. */
  static Json of(Errors errors) {
    return new Json()
        .put("samples", errors.samples())
        .put("clipped_samples", errors.clipped())
        .put("events", errors.events())
        .put("recovered_events", errors.recovered())
        .put("missed_events", errors.missed())
        .put("false_events", errors.falseEvents())
        .put("total_mse", errors.totalMse())
        .put("in_range_mse", errors.inRangeMse())
        .put("total_rms", errors.totalRms())
        .put("event_rms", errors.eventRms())
        .put("quiet_rms", errors.quietRms());
  }
}
