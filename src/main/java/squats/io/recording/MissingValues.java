package squats.io.recording;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import squats.io.text.Cells;

/**
 * Rows in which a named column has no value. They are rows all the same, and only that column
 * cannot be read.
 */
final class MissingValues {
  private MissingValues() {}

  /**
   * Whether two shapes share a number or a date, and differ only where one has a number and the
   * other nothing.
   */
  static boolean alike(String one, String other) {
    IntPredicate shared = c -> kind(one, c) == kind(other, c);
    int width = Math.max(one.length(), other.length());
    return IntStream.range(0, width)
            .allMatch(c -> shared.test(c) || (open(kind(one, c)) && open(kind(other, c))))
        && IntStream.range(0, width)
            .anyMatch(
                c ->
                    shared.test(c)
                        && (kind(one, c) == Dialect.NUMBER || kind(one, c) == Dialect.DATE));
  }

  /**
   * The first row, given the first whole one: rows with holes or remarks count if they stand right
   * under the names.
   */
  static int start(Head head, Block block, int whole) {
    Cells cells = block.dialect().cells();
    int first = whole;
    while (first > head.first()
        && block.shape().length() > 1
        && Stream.of(block.dialect().shape(cells.split(head.lines().get(first - 1))))
            .anyMatch(other -> alike(other, block.shape()) || sameNumbers(other, block.shape()))) {
      first--;
    }
    return first < whole && Headings.above(head, block, first).named() ? first : whole;
  }

  /** The block with every named column that has a number in some row, and those with remarks. */
  static Block widened(Head head, Block block, Headings headings, int start) {
    Cells cells = block.dialect().cells();
    StringBuilder shape =
        new StringBuilder(
            StringUtils.rightPad(block.shape(), headings.names().size(), Dialect.EMPTY));
    for (String line :
        headings.named() ? head.lines().subList(start, head.lines().size()) : List.<String>of()) {
      String other = block.dialect().shape(cells.split(line));
      if (!other.equals(block.shape()) && alike(other, block.shape())) {
        IntStream.range(0, other.length())
            .filter(c -> other.charAt(c) == Dialect.NUMBER && !headings.name(c).isEmpty())
            .forEach(c -> shape.setCharAt(c, Dialect.NUMBER));
      } else if (sameNumbers(other, block.shape())) {
        IntStream.range(0, Math.min(other.length(), block.shape().length()))
            .filter(c -> other.charAt(c) == Dialect.TEXT && !headings.name(c).isEmpty())
            .forEach(c -> shape.setCharAt(c, Dialect.TEXT));
      }
    }
    return new Block(
        block.dialect(),
        StringUtils.stripEnd(shape.toString(), "" + Dialect.EMPTY),
        block.rows(),
        block.score());
  }

  /** Whether two shapes differ only in remarks, which a row may have or lack. */
  private static boolean sameNumbers(String one, String other) {
    return IntStream.range(0, Math.max(one.length(), other.length()))
        .allMatch(
            c ->
                kind(one, c) == kind(other, c) || (remark(kind(one, c)) && remark(kind(other, c))));
  }

  private static boolean remark(char kind) {
    return kind == Dialect.TEXT || kind == Dialect.EMPTY;
  }

  private static boolean open(char kind) {
    return kind == Dialect.NUMBER || kind == Dialect.EMPTY;
  }

  private static char kind(String shape, int column) {
    return column < shape.length() ? shape.charAt(column) : Dialect.EMPTY;
  }
}
