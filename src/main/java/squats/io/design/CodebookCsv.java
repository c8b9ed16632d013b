package squats.io.design;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.util.Bits;
import squats.util.Names;
import squats.util.WordSet;

/** A codebook as CSV: {@code sensor,index,code,codeword}, with the word in hex. */
public final class CodebookCsv {
  public static final String HEADER = "sensor,index,code,codeword";

  private static final List<String> NAMES = List.of(HEADER.split(",", -1));
  static final int MAX_TITLE_LINES = 100;
  private static final int MAX_COLUMNS = 64;
  private static final Pattern COMMENT = Pattern.compile("\\s*#[^,;\\t]*|\\s*#[\\s#].*");
  private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,10})([.,]0+)?([eE]\\+?0+)?");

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
   * Reads rows and columns in any order. Rows in the dead zone are allowed and unused, so the
   * threshold may rise.
   */
  public static long[] read(Input input, Shape shape) {
    int size = (int) shape.size();
    int longs = Bits.longs(shape.bits());
    long[] table = new long[size * longs];
    BitSet present = new BitSet(size);
    WordSet seen = new WordSet(size, shape.bits());
    int[] lineOfWord = new int[size];
    int count = 0;
    try (Lines lines = new Lines(input)) {
      Columns columns = Columns.find(lines);
      for (List<String> row = columns.row(lines); !row.isEmpty(); row = columns.row(lines)) {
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
    return table;
  }

  /** Where the header puts the four columns, among {@code count} in all. */
  record Columns(Cells cells, List<Integer> places, int count) {
    static Columns find(Lines lines) {
      for (String line; lines.number() < MAX_TITLE_LINES && (line = lines.next()) != null; ) {
        for (char separator : new char[] {',', ';', '\t'}) {
          Cells cells = new Cells(separator, MAX_COLUMNS).split(line.toLowerCase(Locale.ROOT));
          List<String> names = cells.texts();
          if (NAMES.stream().allMatch(name -> Collections.frequency(names, name) == 1)) {
            return new Columns(cells, NAMES.stream().map(names::indexOf).toList(), names.size());
          }
        }
      }
      throw lines.refuse("no header so far; a codebook starts with the line " + HEADER);
    }

    /** The four cells of the next row that has any; empty at the end. */
    List<String> row(Lines lines) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (cells.split(line).count() > 0 && !COMMENT.matcher(line).matches()) {
          if (cells.count() > count || cells.count() <= Collections.max(places)) {
            throw lines.refuse("has " + cells.count() + " fields; a row is " + HEADER);
          }
          return places.stream().map(cells::text).toList();
        }
      }
      return List.of();
    }
  }

  private static long event(Lines lines, List<String> row, Shape shape) {
    int code = field(lines, "code", row.get(2), shape.codes().top());
    if (code == shape.codes().zero()) {
      throw lines.refuse("code " + code + " is the baseline, which has no codeword");
    }
    return Events.of(
        field(lines, "sensor", row.get(0), shape.sensors() - 1),
        field(lines, "index", row.get(1), shape.indexes() - 1),
        code);
  }

  static int field(Lines lines, String name, String text, int max) {
    Matcher whole = WHOLE.matcher(text);
    int value = whole.matches() ? NumberUtils.toInt(whole.group(1), -1) : -1;
    if (value < 0 || value > max) {
      throw lines.refuse(
          name + " must be from 0 to " + max + " in this design, not " + Names.quote(text));
    }
    return value;
  }

  static long[] word(Lines lines, String text, int bits) {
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
