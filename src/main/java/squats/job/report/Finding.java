package squats.job.report;

import java.util.List;
import squats.analysis.trials.Errors;
import squats.hardware.cosim.Verdict;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;
import squats.util.Names;

/**
 * One of the three answers at the top of a report. They are independent: right hardware can still
 * lose events.
 *
 * @param tone {@code good}, {@code warn} or {@code bad}
 */
public record Finding(String tone, String title, String detail) {
  static List<Finding> of(RunSummary summary, FrameLog frames) {
    return List.of(
        hardware(summary.verdict()),
        events(summary),
        decoder(summary.statuses(), frames.unflagged()));
  }

  private static Finding hardware(Verdict verdict) {
    return verdict.passed()
        ? new Finding(
            "good",
            "RTL equals the model",
            Names.format(
                "%s compared in %s, on stress patterns and this signal.",
                Names.count(verdict.beats(), "output word"), verdict.simulator()))
        : new Finding("bad", "RTL differs from the model", verdict.sentence());
  }

  private static Finding events(RunSummary summary) {
    Errors errors = summary.errors();
    String detail =
        Names.format(
            "%,d of %,d with the right time and code; %,d missed, %,d false.",
            errors.recovered(), errors.events(), errors.missed(), errors.falseEvents());
    if (!summary.exact()) {
      return new Finding(
          "bad",
          errors.missed() > 0 ? "Not every event came back" : "False events came back",
          detail);
    }
    return errors.events() == 0
        ? new Finding(
            "warn",
            "The signal has no events",
            "Every sample is below the threshold, so nothing had to be recovered.")
        : new Finding("good", "Every event came back", detail);
  }

  private static Finding decoder(StatusCounts statuses, long unflagged) {
    String detail =
        statuses
            + "."
            + (unflagged == 0
                ? ""
                : " Wrong without a doubtful status: " + Names.count(unflagged, "frame") + ".");
    if (statuses.doubtful() > 0) {
      return new Finding("warn", Names.count(statuses.doubtful(), "doubtful frame"), detail);
    }
    if (unflagged > 0) {
      return new Finding("warn", "The decoder did not see the loss", detail);
    }
    return statuses.of(Status.ESTIMATE) > 0
        ? new Finding(
            "warn",
            "Frames are estimates",
            detail + " An estimate makes no claim to be the only explanation.")
        : new Finding(
            "good",
            "Every frame is unique",
            detail + " No other events within the design's limits give the same registers.");
  }
}
