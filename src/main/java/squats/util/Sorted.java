package squats.util;

/** Searches in arrays that rise. */
public final class Sorted {
  private Sorted() {}

  /** How many of the numbers are at or below the value. */
  public static int atOrBelow(double[] rising, double value) {
    int low = 0;
    int high = rising.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
