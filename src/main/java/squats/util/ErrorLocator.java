package squats.util;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finds a few terms from their syndromes. Syndrome n is the sum of weight · locator^n over the
 * terms, whose locators differ and are not 0. With 2t syndromes it finds up to t terms.
 */
public final class ErrorLocator {
  private final GaloisField field;
  private final int[] syndromes;

  /** The monic polynomial whose roots are the locators, constant term first. */
  private final int[] polynomial;

  private final int[] locators;

  private ErrorLocator(GaloisField field, int[] syndromes, int[] polynomial, int[] locators) {
    this.field = field;
    this.syndromes = syndromes;
    this.polynomial = polynomial;
    this.locators = locators;
  }

  /** Empty if no set of at most t terms has these syndromes. */
  public static Optional<ErrorLocator> of(GaloisField field, int[] syndromes) {
    return of(field, syndromes, syndromes.length / 2);
  }

  /** The same for at most so many terms, which is no more than t. */
  public static Optional<ErrorLocator> of(GaloisField field, int[] syndromes, int most) {
    int[] polynomial = reversed(recurrence(field, syndromes));
    if (polynomial.length - 1 > most || polynomial[0] == 0) {
      return Optional.empty();
    }
    return Roots.of(field, polynomial)
        .map(locators -> new ErrorLocator(field, syndromes, polynomial, locators));
  }

  /** The locators' logarithms, rising; empty as for {@link #of}, or if one reaches the length. */
  public static Optional<int[]> places(GaloisField field, int[] syndromes, int length) {
    return of(field, syndromes)
        .map(terms -> Arrays.stream(terms.locators).map(field::logarithm).sorted().toArray())
        .filter(places -> places.length == 0 || places[places.length - 1] < length);
  }

  /** In no particular order. */
  public int[] locators() {
    return locators;
  }

  /** Forney's formula, in the order of the locators. */
  public int[] weights() {
    int terms = locators.length;
    int[] numerator = new int[terms];
    for (int n = 0; n < terms; n++) {
      field.addScaled(numerator, 0, polynomial, n + 1, terms - n, syndromes[n]);
    }
    // The derivative has even powers only, so it is a polynomial in x².
    int[] derivative = new int[(terms + 1) / 2];
    Arrays.setAll(derivative, i -> polynomial[2 * i + 1]);
    int[] weights = new int[terms];
    for (int i = 0; i < terms; i++) {
      int x = locators[i];
      weights[i] =
          field.divide(field.evaluate(numerator, x), field.evaluate(derivative, field.square(x)));
    }
    return weights;
  }

  /** Berlekamp and Massey's shortest recurrence that gives the syndromes. It starts with 1. */
  private static int[] recurrence(GaloisField field, int[] syndromes) {
    int[] current = new int[syndromes.length + 1];
    current[0] = 1;
    int[] earlier = {1};
    int overEarlierMiss = 1;
    int length = 0;
    for (int n = 0, shift = 1; n < syndromes.length; n++, shift++) {
      int miss = 0;
      for (int i = 0; i <= length; i++) {
        miss ^= field.multiply(current[i], syndromes[n - i]);
      }
      if (miss != 0) {
        boolean grows = 2 * length <= n;
        int[] before = grows ? Arrays.copyOf(current, length + 1) : earlier;
        field.addScaled(
            current, shift, earlier, 0, earlier.length, field.multiply(miss, overEarlierMiss));
        if (grows) {
          length = n + 1 - length;
          earlier = before;
          overEarlierMiss = field.inverse(miss);
          shift = 0;
        }
      }
    }
    return Arrays.copyOf(current, length + 1);
  }

  private static int[] reversed(int[] coefficients) {
    int[] reversed = new int[coefficients.length];
    Arrays.setAll(reversed, i -> coefficients[coefficients.length - 1 - i]);
    return reversed;
  }
}
