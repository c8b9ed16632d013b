package squats.hardware.tools;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Verilator as a linter. */
public final class Lint {
  private static final String STATISTICS =
      "(?m)^- (V e r i l a t i o n   R e p o r t:|Verilator: (Built from|Walltime)) .*\n";

  private Lint() {}

  /** All that it prints under {@code -Wall}, but for the statistics that later versions add. */
  public static String remarks(Path directory, String... arguments) {
    List<String> all =
        Stream.concat(Stream.of("--lint-only", "-Wall"), Stream.of(arguments)).toList();
    return Tool.VERILATOR.run(directory, Duration.ofMinutes(3), all).replaceAll(STATISTICS, "");
  }
}
