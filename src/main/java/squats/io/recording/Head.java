package squats.io.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.util.Names;

/**
 * The first lines of a text file, from which its layout is judged.
 *
 * @param first the index of the first line that may hold samples
 * @param whole whether the file ends here
 */
record Head(String name, List<String> lines, int first, boolean whole) {
  static final int MAX_PREAMBLE_LINES = 20_000;

  private static final int MAX_CHARACTERS = 1 << 22;
  private static final int ENOUGH_ROWS = 2000;
  private static final Pattern ROW = Pattern.compile("[\\s\",;]*+[-+.]?\\d");

  static Head read(Input input, int skip) {
    List<String> kept = new ArrayList<>();
    long characters = 0;
    int rows = 0;
    try (Lines lines = new Lines(input)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (rows == ENOUGH_ROWS
            || kept.size() == MAX_PREAMBLE_LINES + ENOUGH_ROWS
            || characters > MAX_CHARACTERS) {
          return new Head(input.name(), kept, skip, false);
        }
        characters += line.length();
        boolean units = !kept.isEmpty() && rows == 0 && Words.dashes(line);
        line = units || Words.unknownRow(line) ? "" : line;
        kept.add(line);
        rows += kept.size() > skip && ROW.matcher(line).lookingAt() ? 1 : 0;
      }
    }
    return new Head(input.name(), kept, skip, true);
  }

  InputException refuse(int index, String cause) {
    return new InputException(name + ":" + (index + 1), cause);
  }

  String quote(int index) {
    return Names.quote(lines.get(index).strip());
  }
}
