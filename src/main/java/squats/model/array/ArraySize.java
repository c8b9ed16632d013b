package squats.model.array;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.error.InputException;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.util.Names;

/** The channels of an array. A channel's number is its row times the columns, plus its column. */
public record ArraySize(int columns, int rows) {
  public static final int MAX_CHANNELS = 1 << 20;

  private static final Pattern TEXT =
      Pattern.compile("(\\d{1,9})(?:\\s*[xX\\u00d7]\\s*(\\d{1,9}))?");

  public static ArraySize of(Settings settings) {
    int columns = (int) settings.whole(Key.COLUMNS, 1, MAX_CHANNELS);
    int rows = settings.count(Key.ROWS, 1, MAX_CHANNELS, 1);
    if ((long) columns * rows > MAX_CHANNELS) {
      throw settings.refuse(
          Key.ROWS,
          Names.format(
              "%,d channels are past the limit of %,d; split the array",
              (long) columns * rows, MAX_CHANNELS));
    }
    return new ArraySize(columns, rows);
  }

  /** Reads {@code COLUMNS} or {@code COLUMNSxROWS}; {@code place} is the option that gave it. */
  public static ArraySize parse(String place, String text) {
    Matcher match = TEXT.matcher(text.strip());
    if (!match.matches()) {
      throw new InputException(
          place, "must be COLUMNS or COLUMNSxROWS, such as 256x256, not " + Names.quote(text));
    }
    int columns = Integer.parseInt(match.group(1));
    int rows = match.group(2) == null ? 1 : Integer.parseInt(match.group(2));
    if (columns == 0 || rows == 0 || (long) columns * rows > MAX_CHANNELS) {
      throw new InputException(
          place,
          Names.format(
              "an array has 1 to %,d channel(s), not %,d", MAX_CHANNELS, (long) columns * rows));
    }
    return new ArraySize(columns, rows);
  }

  public int channels() {
    return columns * rows;
  }

  /** A single row or column is folded into a square, for pictures and for a baseline. */
  public boolean folded() {
    return rows == 1 || columns == 1;
  }

  public int foldedColumns() {
    return folded() ? (int) Math.ceil(Math.sqrt(channels())) : columns;
  }

  public int foldedRows() {
    return (channels() + foldedColumns() - 1) / foldedColumns();
  }

  /** A channel for people: its number, and its place if there are rows. */
  public String describe(int channel) {
    return channel
        + (rows == 1 ? "" : " (column " + channel % columns + ", row " + channel / columns + ")");
  }

  @Override
  public String toString() {
    return rows == 1
        ? Names.format("%,d channel(s)", columns)
        : columns + " x " + rows + " channels";
  }
}
