package squats.cli;

import java.time.Duration;
import picocli.CommandLine.Option;

/** How long an outside tool may take. */
final class TimeoutOption {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop a tool after this long (default ${DEFAULT-VALUE}).")
  long seconds = 900;

  Duration limit() {
    return Duration.ofSeconds(Subcommand.within("--timeout", seconds, 1, 1_000_000));
  }
}
