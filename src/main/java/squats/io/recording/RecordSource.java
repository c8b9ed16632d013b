package squats.io.recording;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.io.safe.Input;
import squats.io.text.Cells;
import squats.io.text.Lines;

/**
 * One channel of a table with a record in each row, as a digitizer writes several into one file.
 *
 * @param cells those before the samples that say where a record comes from, with their headings
 * @param name such as {@code BOARD 0 CHANNEL 1}
 */
record RecordSource(Map<Integer, String> cells, String name) {
  static final RecordSource ALL = new RecordSource(Map.of(), "");

  private static final Pattern SOURCE =
      Pattern.compile("(?i)(board|module|channel|chan|ch)([ _]?(id|no|nr|number))?");

  /** Reads the file through if a heading before the cell {@code first} names a source. */
  static List<RecordSource> all(Input input, Head head, Dialect dialect, int start, int first) {
    Cells row = dialect.cells().split(start > 0 ? head.lines().get(start - 1) : "");
    Map<Integer, String> cells = new TreeMap<>();
    IntStream.range(0, Math.min(first, row.count()))
        .filter(c -> SOURCE.matcher(row.text(c)).matches())
        .forEach(c -> cells.put(c, row.text(c)));
    if (cells.isEmpty()) {
      return List.of(ALL);
    }
    Set<String> names = new TreeSet<>();
    try (Lines lines = new Lines(input)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (lines.number() > start && !line.isBlank() && !dialect.comment(line)) {
          names.add(name(cells, row.split(line)));
        }
        if (names.size() > BinaryTable.MAX_COLUMNS) {
          throw lines.refuse(
              "the records come from more than " + BinaryTable.MAX_COLUMNS + " channels");
        }
      }
    }
    return names.size() < 2
        ? List.of(ALL)
        : names.stream().map(name -> new RecordSource(cells, name)).toList();
  }

  /** Whether a line is a record of this channel. It may be split into {@code row}. */
  boolean holds(String line, Cells row) {
    return cells.isEmpty() || name(cells, row.split(line)).equals(name);
  }

  private static String name(Map<Integer, String> cells, Cells row) {
    return cells.entrySet().stream()
        .map(cell -> cell.getValue() + " " + row.text(cell.getKey()))
        .collect(Collectors.joining(" "));
  }
}
