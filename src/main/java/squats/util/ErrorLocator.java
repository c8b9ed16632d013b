package squats.util;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the places of a few non-zero values from their syndromes: the sums of value · α^(j ·
 * place), for consecutive j. With 2t syndromes it finds up to t places.
 */
public final class ErrorLocator {
  private ErrorLocator() {}

  /**
   * The places, rising; empty if no set of at most t places below {@code length} has these
   * syndromes. The length is at most the field's period.
   */
  public static Optional<int[]> places(GaloisField field, int[] syndromes, int length) {
    int[] locator = polynomial(field, syndromes);
    int degree = locator.length - 1;
    if (2 * degree > syndromes.length) {
      return Optional.empty();
    }
    // Chien's search: term i is locator[i] · α^(-i · place).
    int[] steps = new int[locator.length];
    Arrays.setAll(steps, i -> field.alpha(-i));
    int[] places = new int[degree];
    int found = 0;
    for (int place = 0; place < length && found < degree; place++) {
      int sum = 0;
      for (int i = 0; i <= degree; i++) {
        sum ^= locator[i];
        locator[i] = field.multiply(locator[i], steps[i]);
      }
      if (sum == 0) {
        places[found++] = place;
      }
    }
    return found == degree ? Optional.of(places) : Optional.empty();
  }

  /**
   * Berlekamp and Massey's shortest recurrence that gives the syndromes, constant term first. Its
   * roots are α^-place.
   */
  private static int[] polynomial(GaloisField field, int[] syndromes) {
    int[] current = new int[syndromes.length + 1];
    current[0] = 1;
    int[] earlier = current.clone();
    int earlierMiss = 1;
    int length = 0;
    for (int n = 0, shift = 1; n < syndromes.length; n++, shift++) {
      int miss = 0;
      for (int i = 0; i <= length; i++) {
        miss ^= field.multiply(current[i], syndromes[n - i]);
      }
      if (miss == 0) {
        continue;
      }
      int[] before = current.clone();
      int scale = field.divide(miss, earlierMiss);
      for (int i = shift; i < current.length; i++) {
        current[i] ^= field.multiply(scale, earlier[i - shift]);
      }
      if (2 * length <= n) {
        length = n + 1 - length;
        earlier = before;
        earlierMiss = miss;
        shift = 0;
      }
    }
    return Arrays.copyOf(current, length + 1);
  }
}
