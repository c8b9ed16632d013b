package squats.io.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.csv.CSVFormat;

/** Rows of CSV as text. Cells are quoted where they need it, and lines end in a line feed. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private Csv() {}

  /** One line. */
  public static String row(Object... cells) {
    StringBuilder line = new StringBuilder();
    try {
      FORMAT.printRecord(line, cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /**
   * Users' text for a cell, with an apostrophe before it if a spreadsheet would take it for a
   * formula.
   */
  public static String inert(String text) {
    return text.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + text : text;
  }
}
