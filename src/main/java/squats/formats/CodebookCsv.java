package squats.formats;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import squats.codebook.Bits;
import squats.codebook.Codebook;
import squats.codebook.Events;
import squats.codebook.Shape;
import squats.codebook.StoredCodebook;
import squats.codebook.WordSet;
import squats.design.Names;
import squats.error.InputException;
import squats.files.Input;
import squats.files.Lines;
import squats.files.Sink;

/** A codebook as CSV: {@code sensor,index,code,codeword}, with the word in hex. */
public final class CodebookCsv {
  public static final String HEADER = "sensor,index,code,codeword";

  private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");
  private static final Pattern DECORATION = Pattern.compile("[\"\\h&&[^\t]]");

  private CodebookCsv() {}

  /**
   * Writes a row for each event that can occur at the indexes from {@code first} to {@code last}.
   */
  public static void write(Codebook codebook, int first, int last, Sink out) {
    Shape shape = codebook.shape();
    out.print(HEADER + "\n");
    for (int sensor = 0; sensor < shape.sensors(); sensor++) {
      for (int index = first; index <= last; index++) {
        for (int rank = 0; rank < shape.codes().count(); rank++) {
          int code = shape.codes().code(rank);
          out.print(
              sensor
                  + ","
                  + index
                  + ","
                  + code
                  + ","
                  + Bits.hex(codebook.word(Events.of(sensor, index, code)), shape.bits())
                  + "\n");
        }
      }
    }
  }

  /**
   * Reads rows in any order. Rows in the dead zone are allowed and unused, so the threshold may
   * rise.
   */
  static Codebook read(Input input, Shape shape) {
    int size = (int) shape.size();
    int longs = Bits.longs(shape.bits());
    long[] table = new long[size * longs];
    BitSet present = new BitSet(size);
    WordSet seen = new WordSet(size, shape.bits());
    int[] lineOfWord = new int[size];
    int count = 0;
    try (Lines lines = new Lines(input)) {
      if (!String.join(",", row(lines)).equalsIgnoreCase(HEADER)) {
        throw lines.refuse("a codebook starts with the line " + HEADER);
      }
      for (List<String> row = row(lines); !row.isEmpty(); row = row(lines)) {
        long event = event(lines, row, shape);
        long[] word = word(lines, row.get(3), shape.bits());
        if (!shape.contains(event)) {
          continue;
        }
        int number = (int) shape.number(event);
        if (present.get(number)) {
          throw lines.refuse("a second row for " + describe(event));
        }
        int twin = seen.add(word);
        if (twin >= 0) {
          throw lines.refuse(
              "the codeword repeats that of line " + lineOfWord[twin] + "; codewords must differ");
        }
        present.set(number);
        lineOfWord[count++] = (int) lines.number();
        System.arraycopy(word, 0, table, number * longs, longs);
      }
    }
    if (count < size) {
      throw new InputException(
          input.name(),
          Names.format(
              "%d of %d rows are missing, first that for %s",
              size - count, size, describe(shape.event(present.nextClearBit(0)))));
    }
    return new StoredCodebook(shape, table);
  }

  /** The cells of the next row that has any; empty at the end. */
  private static List<String> row(Lines lines) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      List<String> cells =
          SEPARATOR.splitAsStream(DECORATION.matcher(line).replaceAll("")).toList();
      if (!String.join("", cells).isEmpty() && !cells.get(0).startsWith("#")) {
        return cells;
      }
    }
    return List.of();
  }

  private static long event(Lines lines, List<String> row, Shape shape) {
    if (row.size() != 4) {
      throw lines.refuse("has " + row.size() + " fields; a row is " + HEADER);
    }
    int code = field(lines, "code", row.get(2), shape.codes().top());
    if (code == shape.codes().zero()) {
      throw lines.refuse("code " + code + " is the baseline, which has no codeword");
    }
    return Events.of(
        field(lines, "sensor", row.get(0), shape.sensors() - 1),
        field(lines, "index", row.get(1), shape.indexes() - 1),
        code);
  }

  private static int field(Lines lines, String name, String text, int max) {
    int value = org.apache.commons.lang3.math.NumberUtils.toInt(text, -1);
    if (value < 0 || value > max) {
      throw lines.refuse(
          name + " must be from 0 to " + max + " in this design, not " + Names.quote(text));
    }
    return value;
  }

  private static long[] word(Lines lines, String text, int bits) {
    try {
      String digits = text.regionMatches(true, 0, "0x", 0, 2) ? text.substring(2) : text;
      long[] word = Bits.parseHex(digits, bits);
      if (Bits.count(word) == 0) {
        throw lines.refuse("the codeword is zero, so its event would leave no trace");
      }
      if (!lines.ended() && digits.length() < (bits + 3) / 4) {
        throw lines.refuse("the file is cut in the middle of a codeword");
      }
      return word;
    } catch (NumberFormatException e) {
      throw lines.refuse("codeword " + e.getMessage());
    }
  }

  private static String describe(long event) {
    return "sensor "
        + Events.sensor(event)
        + ", index "
        + Events.index(event)
        + ", code "
        + Events.code(event);
  }
}
