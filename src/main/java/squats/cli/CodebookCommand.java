package squats.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import squats.error.InputException;
import squats.io.design.CodebookCsv;
import squats.io.design.WiringCsv;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.encode.Model;
import squats.util.Names;
import squats.util.Ranges;

@Command(
    name = "codebook",
    description = "List the codeword of every event, as CSV.",
    footer = {
      "  squats codebook design.toml -o codebook.csv",
      "  squats codebook design.toml --index 0-9"
    })
final class CodebookCommand extends DesignCommand {
  /** More rows than any ROM has; only a computed codebook can need a range. */
  private static final long MOST_ROWS_UNASKED = 1L << 22;

  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:(?:-|:|\\.\\.)(\\d{1,18}))?");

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
  int call(Model model) {
    Codebook codebook = model.codebook();
    Shape shape = codebook.shape();
    if (range == null && shape.size() > MOST_ROWS_UNASKED) {
      throw new InputException(
          designFile.toString(),
          Names.format(
              "the codebook has %,d row(s); past %,d, choose indexes with --index FIRST-LAST, from 0 to %d",
              shape.size(), MOST_ROWS_UNASKED, shape.indexes() - 1));
    }
    Matcher ends = RANGE.matcher(range == null ? "0-" + (shape.indexes() - 1) : range);
    if (!ends.matches()) {
      throw new InputException("--index", "must be an index or a range, such as 7 or 0-9");
    }
    int first =
        (int) Ranges.within("--index", Long.parseLong(ends.group(1)), 0, shape.indexes() - 1);
    int last =
        ends.group(2) == null
            ? first
            : (int)
                Ranges.within("--index", Long.parseLong(ends.group(2)), first, shape.indexes() - 1);
    return write(sink -> CodebookCsv.write(codebook, first, last, sink));
  }

  @Override
  int call(ArrayModel model) {
    refuse("does not apply to an array, whose index is always 0", "--index");
    return write(
        byWire ? sink -> WiringCsv.writeByWire(model, sink) : sink -> WiringCsv.write(model, sink));
  }

  private int write(Consumer<Sink> rows) {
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
