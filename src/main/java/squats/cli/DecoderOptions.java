package squats.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import squats.base.Parallel;
import squats.decode.Decoding;
import squats.decode.Status;
import squats.decode.StatusCounts;

/** How to decode. */
final class DecoderOptions {
  @Option(
      names = "--decoder",
      paramLabel = "NAME",
      description = "ml (exact; the default), coma, dd, scomp or noisy-coma.")
  Decoding.Method method = Decoding.Method.ML;

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description = "The work allowed for one register (default ${DEFAULT-VALUE}).")
  long budget = Decoding.DEFAULT_BUDGET;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: all cores). The result is the same for any number.")
  int threads = Parallel.cores();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds every random choice of this run (default 1).")
  long seed = 1;

  Decoding decoding() {
    return new Decoding(method, Subcommand.within("--budget", budget, 1, Long.MAX_VALUE), seed);
  }

  int threads() {
    return (int) Subcommand.within("--threads", threads, 1, 1024);
  }

  /** Advice for the statuses that have a cure. */
  static List<String> hints(StatusCounts statuses) {
    Map<Status, String> hints =
        new EnumMap<>(
            Map.of(
                Status.AMBIGUOUS, "more codebook.bits make ambiguous frames rarer",
                Status.GAVE_UP,
                    "a larger --budget, or more codebook.bits, may settle the frames that were given up",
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
