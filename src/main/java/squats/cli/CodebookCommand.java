package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import squats.devices.base.Device;
import squats.io.safe.Sink;

@Command(
    name = "codebook",
    description = "List the codeword of every event, as CSV.",
    footer = {
      "  squats codebook design.toml -o codebook.csv",
      "  squats codebook design.toml --index 0-9"
    })
final class CodebookCommand extends DesignCommand {
  @Option(
      names = "--index",
      paramLabel = "FIRST[-LAST]",
      description =
          "List only these samples of the frame, counted from 0 and with both ends included. A list of over 4,194,304 rows needs this.")
  @Nullable String range;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--by-wire",
      description =
          "For an array: a row for each channel on each wire, for a board or a diode network.")
  boolean byWire;

  @Override
  int call(Device device) {
    Consumer<Sink> rows = sink -> device.codec().list(Optional.ofNullable(range), byWire, sink);
    if (output == null) {
      try (Sink sink = terminal().stream()) {
        rows.accept(sink);
      }
    } else {
      files().write(output, rows);
    }
    return Main.DONE;
  }
}
