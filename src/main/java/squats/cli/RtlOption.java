package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Which RTL a check looks at. */
final class RtlOption {
  @Option(
      names = "--rtl",
      paramLabel = "DIR",
      description = "Check the Verilog in DIR as it is, and do not generate it anew.")
  Optional<Path> directory = Optional.empty();
}
