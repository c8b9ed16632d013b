package squats.io.recording;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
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
 * @param checksTime whether the rows must be even in time
 */
record TextTable(
    Input input,
    Block block,
    Headings headings,
    Axes axes,
    Preamble preamble,
    int fraction,
    boolean doubleSpaced,
    boolean checksTime)
    implements SampleTable {
  private static final int CONVINCING_ROWS = 8;

  /** A list has rows in no order, so none of its columns is taken for time or an index. */
  static SampleTable open(Input input, ReadOptions options) {
    boolean list = options.purpose().list();
    Head head = Head.read(input, options.text().skipped());
    Block usual = Dialects.choose(head, options.text());
    boolean stated = options.text().skip() != null;
    int start = MissingValues.start(head, usual, Preamble.end(head, usual, stated));
    Headings headings = Headings.above(head, usual, start);
    if (!headings.named() || Words.bracketed(head.lines().get(headings.line()))) {
      int first = start;
      while (first > 0
          && head.lines().get(first - 1).stripTrailing().endsWith(",")
          && !Words.bracketed(head.lines().get(first - 1))) {
        first--;
      }
      Dialects.checkBrackets(head, first - 1, start + 1);
    }
    Block block = MissingValues.widened(head, usual, headings, start);
    checkRadix(head, block, headings);
    Optional<SampleTable> inRows =
        list ? Optional.empty() : TextRow.of(input, head, block, headings, start, options);
    if (inRows.isEmpty() && block.shape().length() > BinaryTable.MAX_COLUMNS) {
      throw head.refuse(
          start,
          "has more than "
              + BinaryTable.MAX_COLUMNS
              + " columns; if each row is a record of samples, give --records-from 1");
    }
    Axes axes = inRows.isPresent() || list ? Axes.NONE : Axes.find(head, block, headings, start);
    if (!stated || start > head.first()) {
      Preamble.check(head, block, headings, axes, start);
    }
    if (inRows.isPresent()) {
      return inRows.get();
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
        doubleSpaced,
        options.time().checked());
  }

  private static void checkRadix(Head head, Block block, Headings headings) {
    Optional<String> bus = headings.names().stream().filter(Words::bus).findFirst();
    if (bus.isPresent()
        && block.dialect().radix() == null
        && block.dialect().radixRow().isEmpty()) {
      Cells cells = block.dialect().cells();
      int column = headings.names().indexOf(bus.get());
      boolean letters =
          head.lines().stream()
              .skip(headings.line() + 1L)
              .map(line -> cells.split(line).text(column))
              .anyMatch(cell -> Words.hex(cell) && !StringUtils.isNumeric(cell));
      throw head.refuse(
          headings.line(),
          "the file does not say in which base "
              + Names.quote(bus.get())
              + " is written; give --radix hex"
              + (letters ? "" : ", decimal, octal or binary"));
    }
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
  public Optional<Time> time(List<Column> chosen) {
    int clock = axes.clock();
    if (clock < 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Time(
            column(clock),
            block.shape().charAt(clock) == Dialect.DATE
                ? OptionalDouble.of(1)
                : Stream.of(headings.name(clock), headings.unit(clock))
                    .flatMapToDouble(name -> Words.seconds(name).stream())
                    .findFirst()));
  }

  @Override
  public OptionalDouble rate(List<Column> chosen) {
    DoubleStream timed =
        time(chosen).stream()
            .flatMapToDouble(time -> time.seconds().stream())
            .flatMap(seconds -> axes.pace().rate(seconds).stream());
    return DoubleStream.concat(
            timed,
            DoubleStream.of(preamble.interval())
                .filter(step -> step > 0 && Double.isFinite(step))
                .map(step -> 1 / step))
        .findFirst();
  }

  @Override
  public long recordLength(Column column) {
    try (TextCursor cursor = new TextCursor(this, List.of(column))) {
      return cursor.firstRecord();
    }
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

  Radix radix(int column) {
    return axes.columns().contains(column)
        ? block.dialect().radixOfAxis(column)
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
