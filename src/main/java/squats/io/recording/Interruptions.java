package squats.io.recording;

import java.util.ArrayList;
import java.util.List;
import squats.error.InputException;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.util.Names;

/**
 * Judges the lines of a table that are no rows: comments, repeated headers and a trailer may pass;
 * nothing else does.
 */
final class Interruptions {
  private static final int MAX_TRAILER_LINES = 20_000;

  private final TextTable table;
  private final Lines lines;
  private boolean pending;
  private boolean header;
  private long gap;
  private long blanks;
  private long stray;
  private String strayText = "";
  private long comments;
  private long records = 1;
  private long emptyLines;

  Interruptions(TextTable table, Lines lines) {
    this.table = table;
    this.lines = lines;
  }

  /** Takes the current line, which is no row for the given cause. */
  void add(Cells cells, String cause) {
    Dialect dialect = table.block().dialect();
    pending = true;
    if (cells.count() == 0) {
      gap = gap == 0 ? lines.number() : gap;
      blanks++;
    } else if (dialect.comment(cells.line())) {
      comments++;
    } else if (table.preamble().skeletons().contains(Words.skeleton(cells.line()))) {
      header = true;
    } else if ((dialect.rowLike(cells) && !Words.unknownRow(cells.line()))
        || (stray > 0
            && lines.number() - stray > MAX_TRAILER_LINES
            && !Words.unknownRow(cells.line()))) {
      throw stray > 0 ? strayLine() : lines.refuse(cause);
    } else if (stray == 0) {
      stray = lines.number();
      strayText = cells.line().strip();
    }
  }

  boolean pending() {
    return pending;
  }

  /**
   * Takes the row after some other lines.
   *
   * @param seamless whether the table's clock shows that no row is missing
   */
  void resume(boolean seamless) {
    if (stray > 0) {
      throw strayLine();
    }
    if (gap > 0 && !header && !seamless && !(table.doubleSpaced() && blanks == 1)) {
      throw new InputException(
          table.input().name() + ":" + gap,
          "the samples go on after a gap; fill it or remove the line");
    }
    records += header ? 1 : 0;
    emptyLines += blanks;
    pending = false;
    header = false;
    gap = 0;
    blanks = 0;
  }

  /** Checks the end of a file that had this many rows. */
  void finish(long rows) {
    long declared = table.preamble().declared();
    if (header && stray == 0) {
      throw lines.refuse("the file is cut: it ends after a header, without that record's samples");
    }
    if (rows / records < declared) {
      throw lines.refuse(
          Names.format(
              "the file is cut: it declares %d samples a record, but has %d in %d record(s); if you shortened it, give --skip %d",
              declared, rows, records, table.preamble().lines()));
    }
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (comments > 0) {
      notes.add(Names.count(comments, "comment line"));
    }
    if (emptyLines > 0) {
      notes.add(Names.count(emptyLines, "empty line") + " between rows");
    }
    if (records > 1) {
      notes.add("the headers between " + records + " records, which were joined");
    }
    if (stray > 0) {
      notes.add("a trailer from line " + stray + ": " + Names.quote(strayText));
    }
    return notes;
  }

  private InputException strayLine() {
    return new InputException(
        table.input().name() + ":" + stray,
        Names.quote(strayText)
            + " is not a row of numbers, but stands among the samples"
            + (stray < 1000
                ? "; if they only start after it, give --skip " + (lines.number() - 1)
                : ""));
  }
}
