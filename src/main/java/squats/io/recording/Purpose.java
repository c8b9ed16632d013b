package squats.io.recording;

/**
 * What a table is read as, where its layout leaves that open.
 *
 * @param list whether its rows are in no order, so that no column is time or an index
 * @param channels those of an array that it has a column for each of; else 0
 */
public record Purpose(boolean list, int channels) {
  public static final Purpose SIGNAL = new Purpose(false, 0);
  public static final Purpose LIST = new Purpose(true, 0);

  /** A list has no more columns than this, unless it has more rows still. */
  private static final int MOST_FIELDS = 16;

  /** Whether the first of two axes counts the rows or the samples. */
  boolean rowsFirst(long first, long second) {
    if (list) {
      return first >= second || second <= MOST_FIELDS;
    }
    return channels > 0
        ? Math.abs(second - channels) <= Math.abs(first - channels)
        : first >= second;
  }
}
