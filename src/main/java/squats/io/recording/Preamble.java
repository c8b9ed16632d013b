package squats.io.recording;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.io.text.Cells;
import squats.io.text.Radix;

/**
 * What stands before the samples.
 *
 * @param lines how many lines that is
 * @param skeletons its lines as they may return between records; see {@link Words#skeleton}
 * @param declared the samples that it promises in a record, or 0
 * @param source the channel's name, if a setting gives one
 * @param interval the seconds from one sample to the next, if a setting gives them; else 0
 */
record Preamble(int lines, Set<String> skeletons, long declared, String source, double interval) {
  private static final int MAX_NUMERIC_LINES = 16;
  private static final int SETTINGS_BESIDE = 32;
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?i)(?:^\\W{0,3}(?:record ?length|(?:number|no\\.?) of (?:data )?(?:points|samples)|points)|segmentsize)[\"\\s:=,;]{1,9}(\\d\\.\\d+e\\+?\\d+|\\d+)(?=\"?\\s*($|[,;\\t]))");
  private static final Pattern SEGMENTS =
      Pattern.compile("(?i)^segments[,;\\s](\\d{1,9})[,;\\s]segmentsize");
  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?i)^\"?sample interval\"?[,;\\t](\\d{1,20}(?:\\.\\d{1,20})?(?:e[-+]?\\d{1,3})?)([,;\\t]\"?s?\"?([,;\\t]|$)|$)");
  private static final Pattern SOURCE = Pattern.compile("(?i)^\"?source\"?[,;\\t]\"?(\\w+)");

  static Preamble of(Head head, Block block, int start, boolean trusted) {
    List<String> settings =
        head.lines().subList(0, Math.min(head.lines().size(), start + SETTINGS_BESIDE));
    double length =
        trusted
            ? Double.parseDouble(setting(settings, LENGTH, "0"))
                * Long.parseLong(setting(settings, SEGMENTS, "1"))
            : 0;
    Cells cells = block.dialect().cells();
    Set<String> skeletons =
        head.lines().subList(0, start).stream()
            .filter(line -> !block.dialect().rowLike(cells.split(line)))
            .map(Words::skeleton)
            .filter(line -> line.chars().anyMatch(Character::isLetter))
            .collect(Collectors.toUnmodifiableSet());
    return new Preamble(
        start,
        skeletons,
        (long) length,
        setting(settings, SOURCE, ""),
        Double.parseDouble(setting(settings, INTERVAL, "0")));
  }

  /**
   * The index of the first row. A few like rows before a line that announces the samples are
   * settings.
   */
  static int end(Head head, Block block, boolean stated) {
    Cells cells = block.dialect().cells();
    List<Integer> rows =
        IntStream.range(head.first(), head.lines().size())
            .filter(i -> block.fits(block.dialect().shape(cells.split(head.lines().get(i)))))
            .boxed()
            .toList();
    int first = rows.isEmpty() ? block.rows().get(0) : rows.get(0);
    Headings top = Headings.above(head, block, first);
    if (stated || (top.named() && (block.shape().length() > 1 || Words.opening(top.name(0))))) {
      return first;
    }
    Set<String> before =
        head.lines().subList(0, first).stream().map(Words::skeleton).collect(Collectors.toSet());
    for (int n = 1; n <= MAX_NUMERIC_LINES && 3 * n <= rows.size(); n++) {
      for (int i = rows.get(n - 1) + 1; i < rows.get(n); i++) {
        String line = head.lines().get(i);
        if (Words.opening(cells.split(line).text(0))
            && !block.dialect().shape(cells).contains("n")
            && !block.dialect().comment(line)
            && !before.contains(Words.skeleton(line))) {
          return rows.get(n);
        }
      }
    }
    return first;
  }

  /** Refuses lines before the first row that may be damaged rows themselves. */
  static void check(Head head, Block block, Headings headings, Axes axes, int start) {
    Dialect dialect = block.dialect();
    Cells cells = dialect.cells();
    int numeric = 0;
    boolean adjoining = true;
    for (int i = start - 1; i >= head.first(); i--) {
      String shape = dialect.shape(cells.split(head.lines().get(i)));
      adjoining &= i != headings.line();
      boolean underNames =
          adjoining
              && headings.named()
              && (Words.axis(headings.name(0)) || block.shape().length() == 1);
      boolean rowLike = dialect.rowLike(cells) && i != headings.line();
      boolean damaged =
          rowLike
              ? adjoining && (underNames || !setting(cells, block, axes))
              : underNames
                  && shape.length() == block.shape().length()
                  && shape.endsWith("n")
                  && !cells.texts().equals(headings.units());
      if (damaged || (rowLike && ++numeric > MAX_NUMERIC_LINES)) {
        boolean hex =
            dialect.radix() == null
                && dialect.radixRow().isEmpty()
                && block.fits(dialect.inHex().shape(cells));
        throw head.refuse(
            i,
            head.quote(i)
                + " is not like the rows from line "
                + (start + 1)
                + " on"
                + (hex
                    ? ", unless the numbers are hex; if they are, give --radix hex"
                    : ": a value is missing or is not a number. Correct it, or if it is no row of samples, give --skip "
                        + start));
      }
      adjoining &= rowLike || shape.isEmpty() || headings.named();
    }
    if (dialect.radixOf(0) == Radix.HEX
        && !headings.named()
        && head.first() == 0
        && head.lines().get(start).matches("\\s*\\p{Alpha}+\\s*")) {
      throw head.refuse(
          start,
          head.quote(start)
              + " is a name or a hex number; give --skip "
              + (start + 1)
              + " or --skip "
              + start);
    }
  }

  /**
   * A lone number above a table is a setting, unless the table's clock shows it to be a row without
   * its values.
   */
  private static boolean setting(Cells cells, Block block, Axes axes) {
    double value = block.dialect().value(cells, 0, Radix.DECIMAL);
    return axes.clock() == 0
        && cells.line().strip().equals(cells.text(0))
        && axes.pace().even()
        && Math.abs(value + axes.pace().step() - axes.origin()) > axes.pace().step() / 2;
  }

  private static String setting(List<String> lines, Pattern pattern, String otherwise) {
    return lines.stream()
        .flatMap(line -> pattern.matcher(line).results())
        .map(match -> match.group(1))
        .findFirst()
        .orElse(otherwise);
  }
}
