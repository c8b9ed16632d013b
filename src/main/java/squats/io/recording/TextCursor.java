package squats.io.recording;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.io.text.Radix;
import squats.util.Names;

/** One pass over a text table, a line at a time. */
final class TextCursor implements Cursor {
  /** From here on, SCPI instruments mean infinity or "not a number". */
  private static final double OUT_OF_RANGE = 9.9e37;

  private static final int FIRST_ROWS = 2000;
  private static final int LONGEST_RECORD = 1 << 17;

  private final TextTable table;
  private final Dialect dialect;
  private final String shape;
  private final Lines lines;
  private final Cells cells;
  private final Interruptions interruptions;
  private final int[] chosen;
  private final boolean[] needed;
  private final Radix[] radixes;
  private final String[] units;
  private final double[] values;
  private final TimeSteps.Watch watch;

  /** Whether the time is read, so that it need not be even. */
  private final boolean readsTime;

  private long rows;
  private long beside;
  private long jumps;
  private long firstJump;
  private double clock;
  private boolean resumed;

  /**
   * Whether one of the first rows has a sample with a fraction, which rules out another radix or
   * decimal mark.
   */
  private boolean pointed;

  /** In a list, the column that is handed on as text; else -1. */
  private int exact = -1;

  TextCursor(TextTable table, List<Column> columns) {
    this.table = table;
    dialect = table.block().dialect();
    shape = table.block().shape();
    cells = dialect.cells();
    chosen = columns.stream().mapToInt(column -> column.position() - 1).toArray();
    needed = new boolean[shape.length()];
    IntStream.of(chosen).forEach(column -> needed[column] = true);
    table.axes().columns().forEach(column -> needed[column] = true);
    radixes = IntStream.range(0, shape.length()).mapToObj(table::radix).toArray(Radix[]::new);
    units = new String[shape.length()];
    values = new double[shape.length()];
    Axes axes = table.axes();
    watch = axes.pace().new Watch();
    readsTime = IntStream.of(chosen).anyMatch(column -> column == axes.clock());
    if (axes.clock() >= 0 && !axes.pace().even() && table.checksTime() && !readsTime) {
      throw new InputException(
          table.input().name() + ": " + table.column(axes.clock()), axes.pace().refusal(""));
    }
    lines = new Lines(table.input());
    interruptions = new Interruptions(table, lines);
  }

  @Override
  public int read(double[][] block) {
    int count = 0;
    for (; count < block[0].length && next(); count++) {
      for (int c = 0; c < chosen.length; c++) {
        block[c][count] = values[chosen[c]];
      }
    }
    if (count == 0) {
      interruptions.finish(rows);
      watch
          .finalFault()
          .filter(fault -> table.checksTime() && !readsTime)
          .ifPresent(
              fault -> {
                throw new InputException(table.input().name(), fault);
              });
    }
    return count;
  }

  /** The rows before the first jump in time or repeated header; 0 if none comes soon. */
  long firstRecord() {
    while (rows < LONGEST_RECORD && next()) {
      if (jumps > 0 || resumed) {
        return rows - 1;
      }
    }
    return 0;
  }

  /** Reads to the end as a list, in which an empty line leaves no gap. */
  void rows(RowReader reader) {
    exact = chosen[0];
    double[] row = new double[chosen.length];
    while (next()) {
      for (int c = 0; c < chosen.length; c++) {
        row[c] = values[chosen[c]];
      }
      BigInteger whole = wholeInAnotherBase();
      row[0] = whole != null ? whole.doubleValue() : row[0];
      String fault =
          reader.take(whole != null ? whole.toString() : Decimals.plain(cells.text(exact)), row);
      if (fault != null) {
        throw lines.refuse(fault);
      }
    }
    interruptions.finish(rows);
  }

  @Override
  public List<String> passedOver() {
    List<String> notes = new ArrayList<>();
    if (table.preamble().lines() > 0) {
      notes.add(Names.count(table.preamble().lines(), "line") + " before the samples");
    }
    table.others().stream()
        .filter(column -> IntStream.of(chosen).noneMatch(c -> c + 1 == column.position()))
        .forEach(column -> notes.add(column + ": time, index or trigger"));
    IntStream.range(0, shape.length())
        .filter(c -> shape.charAt(c) == Dialect.TEXT || shape.charAt(c) == Dialect.DATE)
        .forEach(c -> notes.add(table.column(c) + ": text or dates"));
    if (beside > 0) {
      notes.add("settings or remarks beside " + Names.count(beside, "row"));
    }
    if (jumps > 0) {
      notes.add(
          Names.count(jumps, "jump")
              + " in time or index, first at line "
              + firstJump
              + "; the rows were joined");
    }
    notes.addAll(interruptions.notes());
    return notes;
  }

  @Override
  public void close() {
    lines.close();
  }

  /** Moves to the next row; false at the end. */
  private boolean next() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (lines.number() > table.preamble().lines()) {
        String fault = parse(line);
        if (fault == null) {
          accept(line);
          return true;
        }
        interruptions.add(cells, fault);
      }
    }
    return false;
  }

  /** The exact column's number, unless it is written in decimal. */
  private @Nullable BigInteger wholeInAnotherBase() {
    boolean prefixed =
        !cells.empty(exact) && cells.line().regionMatches(true, cells.start(exact), "0x", 0, 2);
    return radixes[exact] == Radix.DECIMAL && !prefixed
        ? null
        : (prefixed ? Radix.HEX : radixes[exact]).parse(cells.text(exact));
  }

  /** Fills the values from a line, or says why it is no row. */
  private @Nullable String parse(String line) {
    cells.split(line);
    if (shape.charAt(0) != Dialect.NUMBER && dialect.comment(line)) {
      return "a comment";
    }
    boolean remark = false;
    for (int c = 0; c < Math.max(shape.length(), cells.count()); c++) {
      char expected = c < shape.length() ? shape.charAt(c) : Dialect.EMPTY;
      if (expected == Dialect.NUMBER) {
        values[c] = dialect.value(cells, c, radixes[c]);
        if (!(Math.abs(values[c]) < OUT_OF_RANGE)
            && (needed[c] || !excused(c))
            && (c != exact || wholeInAnotherBase() == null)) {
          return notANumber(c);
        }
      } else if (expected == Dialect.DATE) {
        values[c] = c == table.axes().clock() ? Dates.seconds(cells.text(c)) : 0;
        if (Double.isNaN(values[c]) || !Words.date(cells.text(c))) {
          return Names.quote(cells.text(c)) + " is not a date or time";
        }
      } else if (expected == Dialect.EMPTY && !cells.empty(c)) {
        boolean labelled = c > 0 && dialect.kind(cells, c - 1) == Dialect.TEXT;
        if (dialect.kind(cells, c) == Dialect.TEXT
            ? shape.equals("n") || shape.startsWith("_n")
            : !labelled) {
          return Names.quote(cells.text(c))
              + " stands in column "
              + (c + 1)
              + ", where other rows have nothing";
        }
        remark = true;
      }
    }
    beside += remark ? 1 : 0;
    return null;
  }

  /** A column that is not read may lack a value, as long as its place is kept. */
  private boolean excused(int column) {
    char separator = dialect.separator().character;
    return cells.empty(column)
        ? separator != ' '
            && cells.line().chars().filter(c -> c == separator).count() >= shape.length() - 1
            && lines.ended()
        : dialect.kind(cells, column) == Dialect.NUMBER;
  }

  private String notANumber(int column) {
    String text = cells.text(column);
    String where = shape.length() == 1 ? "" : " in column " + (column + 1);
    if (text.isEmpty()) {
      return (lines.ended() ? "" : "the file is cut: ") + "the value" + where + " is missing";
    }
    return Names.quote(text)
        + where
        + (Double.isNaN(values[column]) ? " is not a number" : " is too large to be a sample")
        + (text.matches("[-+]?\\d+,\\d+") && !pointed
            ? "; for a decimal comma give --decimal comma"
            : pointed ? "" : dialect.hexAdvice(text));
  }

  private void accept(String line) {
    boolean seamless = table.axes().clock() < 0 ? exact >= 0 : follow(table.axes());
    for (int c = 0; rows < FIRST_ROWS && c < chosen.length; c++) {
      pointed |= values[chosen[c]] != Math.rint(values[chosen[c]]);
    }
    if (interruptions.pending()) {
      interruptions.resume(seamless);
      resumed |= rows > 0 && !table.doubleSpaced();
    }
    for (int c = shape.indexOf(Dialect.TEXT, 1); c > 0; c = shape.indexOf(Dialect.TEXT, c + 1)) {
      checkUnit(c);
    }
    if (!lines.ended() && TextTable.fraction(line, dialect) < table.fraction()) {
      throw lines.refuse(
          "the file is cut: its last number is shorter than the others; if it is whole, end the line");
    }
    rows++;
  }

  /**
   * Holds a row to the table's time, and says whether that shows no row to be missing before it.
   */
  private boolean follow(Axes axes) {
    double now = values[axes.clock()];
    double before = clock;
    clock = now;
    if (!axes.pace().even() || (readsTime && !table.checksTime())) {
      return true;
    }
    boolean seamless = now - before < 1.5 * axes.pace().step();
    if (watch.jumps(now, values[chosen[0]])) {
      firstJump = jumps++ == 0 ? lines.number() : firstJump;
      if (table.checksTime() && !interruptions.pending()) {
        if (!seamless && axes.counts()) {
          throw lines.refuse(
              "rows are missing: the index goes from "
                  + Names.number(before)
                  + " to "
                  + Names.number(now)
                  + "; fill them in, or give --ignore-time to join the rest");
        }
        String text = cells.text(axes.clock());
        watch
            .fault(
                shape.charAt(axes.clock()) == Dialect.DATE
                    ? Dates.grain(text)
                    : Decimals.grain(text))
            .filter(fault -> !readsTime)
            .ifPresent(
                fault -> {
                  throw lines.refuse(fault);
                });
      }
    }
    return seamless;
  }

  private void checkUnit(int column) {
    String text = cells.text(column);
    if (rows == 0) {
      units[column] = text;
    }
    if (needed[column - 1]
        && !text.equals(units[column])
        && Words.scaledUnit(text)
        && Words.scaledUnit(units[column])
        && IntStream.of(chosen).anyMatch(c -> c == column - 1)) {
      throw lines.refuse(
          "the unit changes from "
              + Names.quote(units[column])
              + " to "
              + Names.quote(text)
              + "; save all samples in one unit");
    }
  }
}
