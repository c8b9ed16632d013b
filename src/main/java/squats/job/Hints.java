package squats.job;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;

/** Advice for the statuses that have a cure. */
public final class Hints {
  private Hints() {}

  public static List<String> of(StatusCounts statuses) {
    Map<Status, String> hints =
        new EnumMap<>(
            Map.of(
                Status.AMBIGUOUS, "more codebook.bits make ambiguous frames rarer",
                Status.GAVE_UP,
                    "the decoder ml, a larger --budget or more codebook.bits may settle the frames that were given up",
                Status.OVERLOADED,
                    "overloaded frames had more events than frame.events; raise it or adc.threshold, or let frames spill",
                Status.INCONSISTENT,
                    "no set of codewords gives an inconsistent register; if bits flip on the link, set noise.zero_to_one and noise.one_to_zero in the design"));
    return hints.entrySet().stream()
        .filter(e -> statuses.of(e.getKey()) > 0)
        .map(e -> "hint: " + e.getValue())
        .toList();
  }
}
