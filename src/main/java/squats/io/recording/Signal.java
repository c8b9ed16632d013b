package squats.io.recording;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.util.Names;

/** Chosen columns of a recording, which can be read any number of times in bounded memory. */
public final class Signal {
  private static final Pattern RANGE = Pattern.compile("(?i)(?:col:)?(\\d{1,7})-(\\d{1,7})");

  private final String name;
  private final SampleTable table;
  private final List<Column> columns;

  private final Consumer<String> notes;
  private final @Nullable Double statedRate;

  private Signal(
      String name,
      SampleTable table,
      List<Column> columns,
      Consumer<String> notes,
      @Nullable Double statedRate) {
    this.notes = notes;
    this.name = name;
    this.table = table;
    this.columns = columns;
    this.statedRate = statedRate;
  }

  /** Takes the first {@code count} values of each column's array. */
  public interface Blocks {
    void accept(double[][] block, int count);
  }

  /** Recognises a file by its content, and chooses all its sample columns. */
  public static Signal open(Input input) {
    return open(input, ReadOptions.NONE);
  }

  /**
   * The same, with answers to what the file leaves open. A list is read with {@link #rows}, and has
   * all numeric columns.
   */
  public static Signal open(Input input, ReadOptions options) {
    SampleTable table = Formats.open(input, options);
    return new Signal(input.name(), table, table.columns(), note -> {}, options.time().rate());
  }

  /** Only the columns with these names or positions; all of them if none is given. */
  public Signal select(List<String> wanted) {
    return wanted.isEmpty()
        ? this
        : with(wanted.stream().flatMap(this::spelledOut).flatMap(this::findAll).toList());
  }

  /**
   * The columns in sets that can be read side by side. Only a file of several arrays has more than
   * one.
   */
  public List<Signal> parts() {
    return table.parts(columns).stream().map(this::with).toList();
  }

  /** The samples in a second, if the user or the file says so. */
  public OptionalDouble rate() {
    return statedRate != null
        ? OptionalDouble.of(statedRate)
        : table.rate(columns).stream()
            .filter(rate -> rate > 0 && Double.isFinite(rate))
            .map(rate -> Names.rounded(rate, 9))
            .findFirst();
  }

  /** The samples in the first record, if it is records that were joined; else 0. */
  public long recordLength() {
    return table.recordLength(columns.get(0));
  }

  /** The same, telling the listener what was passed over at the end of each whole pass. */
  public Signal noting(Consumer<String> listener) {
    return new Signal(name, table, columns, listener, statedRate);
  }

  /** Exactly {@code count} columns: those wanted, or else all that the file has. */
  public Signal select(List<String> wanted, int count) {
    Signal chosen = select(wanted);
    if (chosen.columns.size() != count) {
      String need =
          count == 1
              ? "choose one with --column, or make each a sensor with plan --sensors or network.sensors"
              : "choose "
                  + count
                  + ", one for each sensor, by repeating --column or with a range such as 1-"
                  + count;
      throw new InputException(
          name,
          (wanted.isEmpty()
                  ? "has " + Names.count(columns.size(), "sample column") + "; "
                  : "you named " + Names.count(chosen.columns.size(), "column") + "; ")
              + need
              + ": "
              + listing());
    }
    return chosen;
  }

  public String name() {
    return name;
  }

  public String format() {
    return table.format();
  }

  public List<Column> columns() {
    return columns;
  }

  /** The numeric columns that were taken for time, an index or a trigger. */
  public List<Column> others() {
    return table.others();
  }

  public Cursor cursor() {
    return table.open(columns);
  }

  /** An array for each column, of a size that suits {@link Cursor#read}. */
  public double[][] newBlock() {
    return new double[columns.size()][Math.max(64, 8192 / columns.size())];
  }

  /** Reads all samples, and returns notes on what else the file holds. */
  public List<String> forEach(Blocks blocks) {
    double[][] block = newBlock();
    try (Cursor cursor = cursor()) {
      int count = cursor.read(block);
      if (count == 0) {
        throw new InputException(name, "holds no samples");
      }
      for (; count > 0; count = cursor.read(block)) {
        blocks.accept(block, count);
      }
      cursor.passedOver().forEach(notes);
      return cursor.passedOver();
    }
  }

  /** Hands each column's samples to a consumer of its own. */
  public void feed(List<? extends DoubleConsumer> consumers) {
    forEach(
        (block, count) -> {
          for (int c = 0; c < block.length; c++) {
            DoubleConsumer consumer = consumers.get(c);
            for (int i = 0; i < count; i++) {
              consumer.accept(block[c][i]);
            }
          }
        });
  }

  /** Reads all rows, and returns notes on what else the file holds. */
  public List<String> rows(RowReader reader) {
    return table.rows(columns, reader);
  }

  private Signal with(List<Column> chosen) {
    return new Signal(name, table, chosen, notes, statedRate);
  }

  /** The column of that name, or else all that answer to it, as those of one array do. */
  private Stream<Column> findAll(String wanted) {
    List<Column> answering =
        columns.stream().filter(column -> column.aliases().contains(wanted)).toList();
    return answering.isEmpty() || columns.stream().anyMatch(column -> column.name().equals(wanted))
        ? Stream.of(find(wanted))
        : answering.stream();
  }

  /** The positions in a range such as 3-6 or col:3-6, unless a column has that name. */
  private Stream<String> spelledOut(String wanted) {
    Matcher range = RANGE.matcher(wanted.strip());
    if (!range.matches()
        || columns.stream().anyMatch(c -> c.name().equalsIgnoreCase(wanted.strip()))) {
      return Stream.of(wanted);
    }
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    if (last < first) {
      throw new InputException(
          name, "the columns " + Names.quote(wanted) + " end before they begin");
    }
    // A bare number could be a column's name. Only col: reaches a column that holds no samples.
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            position ->
                wanted.contains(":") || columns.stream().anyMatch(c -> c.position() == position)
                    ? "col:" + position
                    : "column " + position);
  }

  private Column find(String wanted) {
    for (Column other : table.others()) {
      if (wanted.equalsIgnoreCase("col:" + other.position())) {
        return other;
      }
    }
    List<Predicate<Column>> tests =
        List.of(
            c -> wanted.equalsIgnoreCase("col:" + c.position()),
            c -> c.name().equals(wanted),
            c -> c.name().equalsIgnoreCase(wanted.strip()),
            c -> wanted.equals(Integer.toString(c.position())));
    for (Predicate<Column> test : tests) {
      List<Column> found = columns.stream().filter(test).toList();
      if (found.size() > 1) {
        throw new InputException(
            name,
            "several columns are called "
                + Names.quote(wanted)
                + "; choose by position: "
                + listing());
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw new InputException(
        name,
        "has no sample column "
            + Names.quote(wanted)
            + "; it has "
            + listing()
            + table.others().stream()
                .limit(4)
                .map(
                    other ->
                        "; "
                            + other
                            + " was passed over, but --column col:"
                            + other.position()
                            + " reads it")
                .collect(Collectors.joining()));
  }

  /** The chosen columns, for messages. */
  public String listing() {
    return columns.stream().limit(32).map(Column::toString).collect(Collectors.joining(", "))
        + (columns.size() > 32 ? ", ..." : "");
  }
}
