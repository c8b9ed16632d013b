package squats.cli;

import java.time.Duration;
import picocli.CommandLine.Option;
import squats.util.Ranges;

/** How long an outside tool may take. */
final class TimeoutOption {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop a tool after this long (default ${DEFAULT-VALUE}).")
  long seconds = 900;

  Duration limit() {
    return Duration.ofSeconds(Ranges.within("--timeout", seconds, 1, 1_000_000));
  }
}
