package squats.devices.base;

import squats.hardware.cosim.Verdict;
import squats.util.Names;

/**
 * One of the three answers at the top of a report. They are independent: right hardware can still
 * lose events.
 *
 * @param tone {@code good}, {@code warn} or {@code bad}
 */
public record Finding(String tone, String title, String detail) {
  /** The first of them, on what was played after the stress patterns. */
  public static Finding hardware(Verdict verdict, String played) {
    return verdict.passed()
        ? new Finding(
            "good",
            "RTL equals the model",
            Names.format(
                "%s compared in %s, on stress patterns and %s.",
                Names.count(verdict.beats(), "output word"), verdict.simulator(), played))
        : new Finding("bad", "RTL differs from the model", verdict.sentence());
  }
}
