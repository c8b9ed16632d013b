package squats.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one line of a table, without their padding and quotes. It is reused from line to
 * line.
 */
public final class Cells {
  private static final int CELLS_AT_ONCE = 4096;

  private final char separator;
  private final int[] bounds;
  private String line = "";
  private int count;
  private int rest;

  /**
   * Creates a splitter.
   *
   * @param separator a space stands for any run of white space
   * @param most how many cells to take at a time
   */
  public Cells(char separator, int most) {
    this.separator = separator;
    bounds = new int[2 * most];
  }

  /** Takes the first cells of a line. Empty cells at its end do not count. */
  public Cells split(String text) {
    line = text;
    rest = 0;
    return more();
  }

  /** Takes the next cells of the same line. */
  public Cells more() {
    int taken = 0;
    count = 0;
    for (; !exhausted() && 2 * taken < bounds.length; taken++) {
      take(taken);
      count = start(taken) < end(taken) ? taken + 1 : count;
    }
    count = exhausted() ? count : taken;
    return this;
  }

  /** Whether the line has no cells beyond those taken. */
  public boolean exhausted() {
    return rest >= line.length();
  }

  public int count() {
    return count;
  }

  public String line() {
    return line;
  }

  public int start(int cell) {
    return bounds[2 * cell];
  }

  public int end(int cell) {
    return bounds[2 * cell + 1];
  }

  public boolean empty(int cell) {
    return cell >= count || start(cell) == end(cell);
  }

  /** A cell's text; empty beyond the last. */
  public String text(int cell) {
    return empty(cell) ? "" : line.substring(start(cell), end(cell)).replace("\"\"", "\"");
  }

  public List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  private void take(int cell) {
    int from = rest;
    while (from < line.length()
        && blank(line.charAt(from))
        && (separator == ' ' || line.charAt(from) != separator)) {
      from++;
    }
    int close = from < line.length() && line.charAt(from) == '"' ? closingQuote(from) : -1;
    int to = Math.max(from, close);
    while (to < line.length()
        && (separator == ' ' ? !blank(line.charAt(to)) : line.charAt(to) != separator)) {
      to++;
    }
    rest = to + 1;
    trim(cell, from, to);
    if (close >= 0 && end(cell) == close + 1) {
      trim(cell, from + 1, close);
    }
  }

  private void trim(int cell, int from, int to) {
    while (from < to && blank(line.charAt(from))) {
      from++;
    }
    while (to > from && blank(line.charAt(to - 1))) {
      to--;
    }
    bounds[2 * cell] = from;
    bounds[2 * cell + 1] = to;
  }

  private int closingQuote(int open) {
    int at = line.indexOf('"', open + 1);
    while (at >= 0 && line.startsWith("\"\"", at)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }

  private static boolean blank(char c) {
    return c <= ' ' ? c == ' ' || c == '\t' : c >= 0xa0 && Character.isSpaceChar(c);
  }

  /**
   * All cells of a line. Its separator is the first that it has of tab, semicolon and comma, or
   * else the blank.
   */
  public static List<String> of(String line) {
    char separator =
        (char) "\t;,".chars().filter(c -> line.indexOf(c) >= 0).findFirst().orElse(' ');
    Cells cells = new Cells(separator, CELLS_AT_ONCE).split(line);
    List<String> texts = new ArrayList<>(cells.texts());
    while (!cells.exhausted()) {
      texts.addAll(cells.more().texts());
    }
    return texts;
  }
}
