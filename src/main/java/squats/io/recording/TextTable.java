package squats.io.recording;

import java.util.List;
import squats.io.safe.Input;
import squats.io.text.Cells;
import squats.io.text.Radix;
import squats.util.Names;

/**
 * A text file's block of samples, as judged from its head. {@link TextCursor} holds every later
 * line to it.
 *
 * @param fraction the characters from the decimal mark to the end of the line, if all rows agree;
 *     else 0
 * @param doubleSpaced whether an empty line follows every row
 */
record TextTable(
    Input input,
    Block block,
    Headings headings,
    Axes axes,
    Preamble preamble,
    int fraction,
    boolean doubleSpaced)
    implements SampleTable {
  private static final int CONVINCING_ROWS = 8;

  /** A list has rows in no order, so none of its columns is taken for time or an index. */
  static SampleTable open(Input input, TextOptions options, boolean list) {
    Head head = Head.read(input, options.skipped());
    Block block = Dialects.choose(head, options);
    boolean stated = options.skip() != null;
    int start = Preamble.end(head, block, stated);
    Headings headings = Headings.above(head, block, start);
    boolean oneRow =
        !list
            && block.rows().size() == 1
            && block.shape().matches("n.+|tnn.*")
            && !headings.named();
    if (!oneRow && block.shape().length() > BinaryTable.MAX_COLUMNS) {
      throw head.refuse(
          start,
          "has more than "
              + BinaryTable.MAX_COLUMNS
              + " columns; save a channel in each column, or all samples in one row");
    }
    Axes axes = oneRow || list ? Axes.NONE : Axes.find(head, block, headings, start);
    if (!stated || start > head.first()) {
      Preamble.check(head, block, headings, axes, start);
    }
    if (oneRow) {
      return new TextRow(input, block.dialect(), start, block.shape().startsWith("t"));
    }
    if (block.dialect().radix() == null && block.dialect().radixRow().isEmpty()) {
      headings.names().stream()
          .filter(Words::bus)
          .findFirst()
          .ifPresent(
              bus -> {
                throw head.refuse(
                    headings.line(),
                    "the file does not say in which base "
                        + Names.quote(bus)
                        + " is written; give --radix hex, decimal, octal or binary");
              });
    }
    List<Integer> rows = block.rows();
    boolean doubleSpaced =
        rows.size() >= CONVINCING_ROWS
            && rows.stream()
                .allMatch(i -> i + 1 == head.lines().size() || head.lines().get(i + 1).isEmpty());
    int[] fractions =
        rows.stream()
            .limit(rows.size() - 1L)
            .mapToInt(i -> fraction(head.lines().get(i), block.dialect()))
            .distinct()
            .toArray();
    return new TextTable(
        input,
        block,
        headings,
        axes,
        Preamble.of(head, block, start, !stated),
        rows.size() >= CONVINCING_ROWS && fractions.length == 1 ? fractions[0] : 0,
        doubleSpaced);
  }

  static int fraction(String line, Dialect dialect) {
    Cells cells = dialect.cells().split(line);
    String last = cells.text(Math.max(0, cells.count() - 1));
    int mark = last.indexOf(dialect.mark().character);
    return mark < 0 ? 0 : last.length() - mark;
  }

  static String describe(Dialect dialect, boolean separated) {
    return "text"
        + (separated ? ", " + Names.of(dialect.separator()) + "-separated" : "")
        + (dialect.mark() == TextOptions.Mark.COMMA ? ", decimal comma" : "")
        + (dialect.radix() == null ? "" : ", " + Names.of(dialect.radix()))
        + (dialect.radixRow().isEmpty() ? "" : ", a radix for each column");
  }

  @Override
  public String format() {
    return describe(block.dialect(), block.shape().length() > 1);
  }

  @Override
  public List<Column> columns() {
    return block.numeric().stream()
        .filter(c -> !axes.columns().contains(c))
        .map(this::column)
        .toList();
  }

  @Override
  public List<Column> others() {
    return axes.columns().stream().map(this::column).toList();
  }

  @Override
  public Cursor open(List<Column> chosen) {
    return new TextCursor(this, chosen);
  }

  @Override
  public List<String> rows(List<Column> chosen, RowReader reader) {
    try (TextCursor cursor = new TextCursor(this, chosen)) {
      cursor.rows(reader);
      return cursor.passedOver();
    }
  }

  /** A radix stated for the whole file does not hold for its time and index. */
  Radix radix(int column) {
    return axes.columns().contains(column) && block.dialect().radixRow().isEmpty()
        ? Radix.DECIMAL
        : block.dialect().radixOf(column);
  }

  Column column(int index) {
    boolean sole =
        block.numeric().size() == axes.columns().size() + 1
            && !axes.columns().contains(index)
            && block.shape().charAt(index) == Dialect.NUMBER;
    String name = headings.named() ? headings.name(index) : sole ? preamble.source() : "";
    return new Column(index + 1, name.isEmpty() ? "column " + (index + 1) : name);
  }
}
