package squats.io.recording;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.io.recording.TextOptions.Mark;
import squats.io.recording.TextOptions.Separator;
import squats.io.text.Cells;
import squats.io.text.Radix;
import squats.util.Names;

/**
 * Chooses the dialect that explains most of a file's head, and refuses where two would give
 * different numbers.
 */
final class Dialects {
  private static final Pattern RADIX = Pattern.compile("(?i)radix\\W{1,8}(\\w+)");
  private static final Pattern FRACTION =
      Pattern.compile("\\s*(-0,\\d.*|[-+]?\\d+,(0\\d.*|\\d+[eE].*))");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUP =
      Pattern.compile("(?i)\\s*+(\\S{1,400}?)\\s*=.*,\\s*+(?:(?:un)?signed )?(\\w++)[,\\s]*+");
  private static final int RADIX_LINES = 200;

  private Dialects() {}

  static Block choose(Head head, TextOptions options) {
    List<String> top = head.lines().stream().limit(RADIX_LINES).toList();
    List<Radix> row =
        top.stream()
            .map(Radix::row)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElseGet(() -> byName(head));
    Radix radix =
        options.radix() != null || !row.isEmpty()
            ? options.radix()
            : top.stream()
                .flatMap(line -> RADIX.matcher(line).results())
                .flatMap(match -> Radix.named(match.group(1)).stream())
                .findFirst()
                .orElse(null);
    Block best = null;
    for (Separator separator :
        options.separator() == null ? List.of(Separator.values()) : List.of(options.separator())) {
      for (Mark mark :
          options.decimal() == null ? List.of(Mark.values()) : List.of(options.decimal())) {
        Block block = Block.find(head, new Dialect(separator, mark, radix, row));
        best = best == null || block.score() > best.score() ? block : best;
      }
    }
    if (best == null || best.score() == 0) {
      checkBrackets(head, 0, RADIX_LINES);
      boolean hex =
          radix == null
              && Stream.of(Separator.values())
                  .anyMatch(
                      separator ->
                          Block.find(head, new Dialect(separator, Mark.POINT, Radix.HEX, List.of()))
                                  .rows()
                                  .size()
                              > 1);
      throw new InputException(
          head.name(),
          "holds no samples: no rows of numbers in "
              + (head.whole() ? "its " : "its first ")
              + Names.count(head.lines().size(), "line")
              + (hex
                  ? "; if the numbers are hex, give --radix hex"
                  : head.lines().stream()
                          .anyMatch(
                              line -> line.chars().anyMatch(c -> c > '~' || (c < ' ' && c != '\t')))
                      ? "; if the file is binary, state its samples' type, as in --raw int16le"
                      : ""));
    }
    if (options.decimal() != null) {
      return best;
    }
    Block block =
        options.separator() == null
                && best.shape().equals("n")
                && best.dialect().mark() == Mark.COMMA
            ? oneColumnOrTwo(head, best)
            : best;
    checkGrouping(head, block);
    return block;
  }

  /**
   * Each column's radix, if lines such as {@code bus[1..0] =, bus[1], bus[0], hex} give it for
   * every bus among the names.
   */
  private static List<Radix> byName(Head head) {
    Map<String, Radix> stated = new HashMap<>();
    Cells cells = new Cells(',', BinaryTable.MAX_COLUMNS);
    for (String line : head.lines()) {
      Matcher group = GROUP.matcher(line.contains("=") && line.length() < 1 << 14 ? line : "");
      if (group.matches()) {
        Radix.named(group.group(2))
            .filter(radix -> Words.bus(group.group(1)))
            .ifPresent(radix -> stated.put(group.group(1), radix));
      } else if (!stated.isEmpty()
          && cells.split(line).texts().stream().anyMatch(stated::containsKey)) {
        return cells.texts().stream().filter(Words::bus).allMatch(stated::containsKey)
            ? cells.texts().stream().map(name -> stated.getOrDefault(name, Radix.DECIMAL)).toList()
            : List.of();
      }
    }
    return List.of();
  }

  /** The numbers of a list in brackets are no table, however its lines fall. */
  static void checkBrackets(Head head, int from, int to) {
    IntStream.range(Math.max(head.first(), from), Math.min(to, head.lines().size()))
        .filter(i -> Words.bracketed(head.lines().get(i)))
        .findFirst()
        .ifPresent(
            i -> {
              throw head.refuse(
                  i,
                  "the numbers are a list in brackets, as in YAML, JSON or a printed array, and no table; save them one to a line, or as .npy");
            });
  }

  /** A line such as {@code 1,5} is one number or two. */
  private static Block oneColumnOrTwo(Head head, Block one) {
    Block two = Block.find(head, one.dialect().with(Separator.COMMA, Mark.POINT));
    List<Integer> unquoted =
        one.rows().stream()
            .filter(
                i ->
                    head.lines().get(i).contains(",")
                        && !head.lines().get(i).matches("\\s*\"[^\"]*\"\\s*"))
            .toList();
    if (unquoted.isEmpty()) {
      return one;
    }
    boolean fractions =
        unquoted.stream().anyMatch(i -> FRACTION.matcher(head.lines().get(i)).matches());
    boolean named = false;
    if (two.shape().equals("nn")) {
      named = Headings.above(head, two, two.rows().get(0)).named();
      Cells cells = two.dialect().cells();
      double[] first =
          two.rows().stream()
              .mapToDouble(
                  i -> two.dialect().value(cells.split(head.lines().get(i)), 0, Radix.DECIMAL))
              .toArray();
      if ((named && !fractions) || (first.length >= 4 && Axes.even(first))) {
        return two;
      }
    }
    if (fractions && !named) {
      return one;
    }
    throw head.refuse(
        unquoted.get(0),
        head.quote(unquoted.get(0))
            + " is one number with a decimal comma, or two columns; give --decimal comma or --separator comma");
  }

  /** Refuses a column whose every mark could as well group thousands. */
  private static void checkGrouping(Head head, Block block) {
    Dialect dialect = block.dialect();
    if (dialect.mark() == Mark.POINT && dialect.separator() != Separator.SEMICOLON) {
      return;
    }
    Cells cells = dialect.cells();
    int doubtful = -1;
    String example = "";
    for (int line : block.rows()) {
      for (String cell : cells.split(head.lines().get(line)).texts()) {
        if (GROUPED.matcher(cell).matches()) {
          example = doubtful < 0 ? cell : example;
          doubtful = doubtful < 0 ? line : doubtful;
        } else if (cell.indexOf(dialect.mark().character) >= 0 && !Words.date(cell)) {
          return;
        }
      }
    }
    if (doubtful >= 0) {
      throw head.refuse(
          doubtful,
          Names.quote(example)
              + " has a fraction or groups thousands; for a fraction give --decimal "
              + Names.of(dialect.mark())
              + ", else save the numbers without grouping");
    }
  }
}
