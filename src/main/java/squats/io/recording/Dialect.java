package squats.io.recording;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import squats.io.recording.TextOptions.Mark;
import squats.io.recording.TextOptions.Separator;
import squats.io.text.Cells;
import squats.io.text.Radix;

/**
 * How a table's cells and numbers are written.
 *
 * @param radix that of the sample columns, if it is stated
 * @param radixRow that of each column, if the file has such a row
 */
record Dialect(Separator separator, Mark mark, @Nullable Radix radix, List<Radix> radixRow) {
  static final char NUMBER = 'n';
  static final char DATE = 'd';
  static final char TEXT = 't';
  static final char EMPTY = '_';

  private static final Pattern ERROR_CELL =
      Pattern.compile("#(N/A|NV|DIV/0!|[A-Z]+[!?])([,;\\s].*)?");

  Cells cells() {
    return new Cells(separator.character, BinaryTable.MAX_COLUMNS + 1);
  }

  Dialect with(Separator other, Mark otherMark) {
    return new Dialect(other, otherMark, radix, radixRow);
  }

  boolean comment(String line) {
    String text = line.stripLeading();
    return (text.startsWith("#") && !ERROR_CELL.matcher(text).matches())
        || text.startsWith("%")
        || text.startsWith("//")
        || (text.startsWith("; ")
            && text.length() > 2
            && Character.isLetter(text.charAt(2))
            && !Words.missing(text.substring(2)));
  }

  Radix radixOf(int column) {
    return column < radixRow.size() ? radixRow.get(column) : radix == null ? Radix.DECIMAL : radix;
  }

  /** A cell's number; NaN if it is none, and infinite if it is too large. */
  double value(Cells cells, int cell, Radix base) {
    if (cells.empty(cell)) {
      return Double.NaN;
    }
    if (base == Radix.DECIMAL) {
      double value =
          Decimals.parse(cells.line(), cells.start(cell), cells.end(cell), mark.character);
      if (!Double.isNaN(value)
          || !cells.line().regionMatches(true, cells.start(cell), "0x", 0, 2)) {
        return value;
      }
    }
    BigInteger whole = (base == Radix.DECIMAL ? Radix.HEX : base).parse(cells.text(cell));
    return whole == null
        ? Double.NaN
        : whole.bitLength() > 53 ? Double.POSITIVE_INFINITY : whole.doubleValue();
  }

  /** What a cell holds. A stand-in such as NaN takes a number's place, so it counts as one. */
  char kind(Cells cells, int cell) {
    if (cells.empty(cell)) {
      return EMPTY;
    }
    if (!Double.isNaN(value(cells, cell, Radix.DECIMAL))
        || !Double.isNaN(value(cells, cell, radixOf(cell)))) {
      return NUMBER;
    }
    String text = cells.text(cell);
    return Words.missing(text) ? NUMBER : Words.date(text) ? DATE : TEXT;
  }

  /** The kinds of a line's cells, a letter each; none for a comment. */
  String shape(Cells cells) {
    StringBuilder shape = new StringBuilder();
    int count = comment(cells.line()) ? 0 : cells.count();
    for (int cell = 0; cell < count; cell++) {
      shape.append(kind(cells, cell));
    }
    return shape.toString();
  }

  /** Whether a line starts as a row of samples does, so that it cannot be passed over as text. */
  boolean rowLike(Cells cells) {
    String shape = shape(cells);
    int first =
        IntStream.range(0, shape.length())
            .filter(i -> shape.charAt(i) != EMPTY)
            .findFirst()
            .orElse(-1);
    return first >= 0
        && (shape.charAt(first) == NUMBER
            || Words.numberLike(cells.text(first))
            || (shape.charAt(first) == DATE && shape.indexOf(NUMBER) > 0));
  }

  /** A radix stated for the whole file does not hold for its time and index. */
  Radix radixOfAxis(int column) {
    return radixRow.isEmpty() ? Radix.DECIMAL : radixOf(column);
  }

  /**
   * What to add to a message about a cell that is no number, if another radix would make it one.
   */
  String hexAdvice(String cell) {
    return radix == null && radixRow.isEmpty() && Words.hex(cell)
        ? "; if the numbers are hex, give --radix hex"
        : "";
  }

  Dialect inHex() {
    return new Dialect(separator, mark, Radix.HEX, List.of());
  }
}
