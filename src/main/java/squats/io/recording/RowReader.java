package squats.io.recording;

import org.jspecify.annotations.Nullable;

/** Takes the rows of a table whose first chosen column must not be rounded. */
public interface RowReader {
  /** Follows the digits of a number that was stored as a 32-bit float. */
  String SINGLE = "f";

  /**
   * Takes one row, or says what is wrong with it.
   *
   * @param exact the first column, as a decimal number with a point, perhaps with {@link #SINGLE}
   * @param values all chosen columns; the array is used again
   */
  @Nullable String take(String exact, double[] values);
}
