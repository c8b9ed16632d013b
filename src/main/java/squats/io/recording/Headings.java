package squats.io.recording;

import java.util.List;
import squats.io.text.Cells;
import squats.io.text.Radix;

/**
 * The names above a table's columns.
 *
 * @param line the index of their line, or -1 if there is none
 * @param units the row between them and the samples, if any
 */
record Headings(int line, List<String> names, List<String> units) {
  private static final Headings NONE = new Headings(-1, List.of(), List.of());
  private static final int REACH = 6;

  /** Looks at the lines before the first row. */
  static Headings above(Head head, Block block, int start) {
    Headings found = NONE;
    Cells cells = block.dialect().cells();
    int left = REACH;
    for (int i = start - 1; i >= 0 && left > 0; i--) {
      String line = head.lines().get(i);
      left -= line.isEmpty() ? 0 : 1;
      List<String> texts =
          cells
              .split(block.dialect().comment(line) ? line.replaceFirst("^\\s*[#%/;]+ ?", "") : line)
              .texts();
      boolean units =
          !Radix.row(line).isEmpty()
              || block.numeric().stream().allMatch(c -> Words.unit(cell(texts, c)));
      if (!texts.isEmpty() && names(block, cells)) {
        if (found.named()
            && block.shape().length() > 1
            && found.names.stream()
                .limit(block.shape().length())
                .allMatch(name -> name.matches("[A-Z]"))
            && !Words.axis(cell(texts, 0))) {
          break;
        }
        found = new Headings(i, texts, found.names);
        if (!units) {
          break;
        }
      } else if (!texts.isEmpty() && found.named()) {
        break;
      }
    }
    return found;
  }

  boolean named() {
    return line >= 0;
  }

  String name(int column) {
    return cell(names, column);
  }

  String unit(int column) {
    return cell(units, column);
  }

  /** Channels may be called by small numbers, as long as the line does not start with one. */
  private static boolean names(Block block, Cells cells) {
    int width = block.shape().length();
    if (width == 1) {
      return !block.dialect().rowLike(cells)
          && (cells.count() == 1
              ? !cells.text(0).matches(".*[:=,;].*")
              : Words.axis(cells.text(0)) && !block.dialect().shape(cells).contains("n"));
    }
    boolean spaced = block.dialect().separator() == TextOptions.Separator.SPACE;
    return (spaced
            ? cells.count() == width
            : cells.count() > block.shape().lastIndexOf(Dialect.NUMBER))
        && block.dialect().kind(cells, 0) != Dialect.NUMBER
        && block.dialect().kind(cells, 0) != Dialect.DATE
        && !(cells.empty(0) && cells.text(1).matches("[1-9]\\d*"))
        && !Words.numberLike(cells.text(0))
        && block.numeric().stream()
            .allMatch(
                c ->
                    Double.isNaN(block.dialect().value(cells, c, Radix.DECIMAL))
                        || cells
                            .text(c)
                            .matches(cells.empty(0) ? Integer.toString(c - 1) : "[1-8]"));
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
