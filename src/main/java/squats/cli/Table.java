package squats.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text in aligned columns: the first to the left, the others to the right. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table row(Object... cells) {
    return row(List.of(cells));
  }

  Table row(List<?> cells) {
    rows.add(cells.stream().map(Object::toString).toList());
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
}
