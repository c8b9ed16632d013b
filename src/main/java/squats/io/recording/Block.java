package squats.io.recording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import squats.io.text.Cells;

/**
 * The commonest kind of row with numbers, when a file's head is read in one dialect.
 *
 * @param shape the kinds of its cells; see {@link Dialect#shape}
 * @param rows the indexes of the lines of that shape
 * @param score how well this explains the head; 0 if there is no such row
 */
record Block(Dialect dialect, String shape, List<Integer> rows, double score) {
  /** A setting and its value, then an empty cell, to the left of the samples. */
  private static final Pattern BESIDE = Pattern.compile("t[tnd_]_+(?=n)");

  /** Rows that start with a word are more often settings than samples. */
  private static final double LABELLED_WEIGHT = 0.05;

  private static final int MANY_ROWS = 200;

  static Block find(Head head, Dialect dialect) {
    Cells cells = dialect.cells();
    Map<String, List<Integer>> shapes = new LinkedHashMap<>();
    for (int i = head.first(); i < head.lines().size(); i++) {
      String shape = dialect.shape(cells.split(head.lines().get(i)));
      Matcher beside = BESIDE.matcher(shape);
      String plain =
          beside.lookingAt() ? "_".repeat(beside.end()) + shape.substring(beside.end()) : shape;
      if (plain.indexOf(Dialect.NUMBER) >= 0) {
        shapes.computeIfAbsent(plain, key -> new ArrayList<>()).add(i);
      }
    }
    Block best = new Block(dialect, "", List.of(), 0);
    for (Map.Entry<String, List<Integer>> entry : shapes.entrySet()) {
      String shape = entry.getKey();
      List<Integer> rows = entry.getValue();
      double score =
          rows.size()
              * weight(head, cells, shape, rows)
              / (1 + shape.chars().filter(kind -> kind == Dialect.TEXT).count());
      if (score > best.score
          || (score > 0 && score == best.score && shape.length() > best.shape.length())) {
        best = new Block(dialect, shape, rows, score);
      }
    }
    return best;
  }

  /** The columns that hold numbers, from 0. */
  List<Integer> numeric() {
    return IntStream.range(0, shape.length())
        .filter(i -> shape.charAt(i) == Dialect.NUMBER)
        .boxed()
        .toList();
  }

  /** Whether a line has numbers and dates wherever these rows do. */
  boolean fits(String other) {
    return other.length() > shape.lastIndexOf(Dialect.NUMBER)
        && IntStream.range(0, Math.min(shape.length(), other.length()))
            .allMatch(
                i ->
                    shape.charAt(i) == other.charAt(i)
                        || shape.charAt(i) == Dialect.TEXT
                        || (shape.charAt(i) == Dialect.EMPTY && shape.charAt(1) != Dialect.NUMBER));
  }

  private static double weight(Head head, Cells cells, String shape, List<Integer> rows) {
    // Such a cell is the rest of a row that was split at a decimal comma.
    cells.split(head.lines().get(rows.get(0)));
    if (cells.texts().stream().anyMatch(cell -> cell.matches("\\d[\\deE+-]*+[;\\t].*"))) {
      return 0;
    }
    if (!shape.replace("_", "").startsWith("t") || shape.matches("tn{8,}")) {
      return 1;
    }
    long labels =
        rows.stream()
            .map(
                i ->
                    cells
                        .split(head.lines().get(i))
                        .text(shape.indexOf(Dialect.TEXT))
                        .replaceAll("\\d", ""))
            .distinct()
            .count();
    return rows.size() >= MANY_ROWS || 2 * labels <= rows.size() ? LABELLED_WEIGHT : 0;
  }
}
