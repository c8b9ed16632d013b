package squats.util;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text in aligned columns: the first to the left, the others to the right. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  public Table row(Object... cells) {
    return row(List.of(cells));
  }

  public Table row(List<?> cells) {
    rows.add(cells.stream().map(Object::toString).toList());
    return this;
  }

  /** Adds the rows of another. */
  public Table rows(Table other) {
    rows.addAll(other.rows);
    return this;
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(c -> widths[c] = Math.max(widths[c], row.get(c).length())));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        c -> {
                          String padding = " ".repeat(widths[c] - row.get(c).length());
                          return c == 0 ? row.get(c) + padding : padding + row.get(c);
                        })
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  /** Labels and their texts, in two columns. */
  public static String labelled(Map<String, String> lines) {
    int width = lines.keySet().stream().mapToInt(String::length).max().orElse(0);
    return lines.entrySet().stream()
        .map(e -> e.getKey() + " ".repeat(width + 2 - e.getKey().length()) + e.getValue())
        .collect(Collectors.joining("\n"));
  }
}
