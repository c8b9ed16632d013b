package squats.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import squats.codebook.Codebook;
import squats.files.Sink;
import squats.formats.CodebookCsv;

@Command(
    name = "codebook",
    description = "List the codeword of every event, as CSV.",
    footer = "  squats codebook design.toml -o codebook.csv")
final class CodebookCommand extends DesignCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Override
  public Integer call() {
    Codebook codebook = model().codebook();
    Consumer<Sink> rows =
        sink -> CodebookCsv.write(codebook, 0, codebook.shape().indexes() - 1, sink);
    if (output == null) {
      try (Sink sink = terminal().stream()) {
        rows.accept(sink);
      }
    } else {
      terminal().write(output, rows);
    }
    return Main.DONE;
  }
}
