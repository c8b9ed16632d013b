package squats.codes.disjunct;

import java.util.Set;
import org.apache.commons.math3.primes.Primes;

/**
 * GF(q) for a prime power q = p^e, by tables. An element's digits in base p are the coefficients of
 * a polynomial, and products are reduced by the smallest primitive polynomial of degree e.
 */
final class SmallField {
  static final int MAX_SIZE = 1024;

  private final int size;
  private final int prime;
  private final char[] sums;
  private final int[] powers;
  private final int[] logarithms;

  SmallField(int size) {
    this.size = size;
    prime = Primes.primeFactors(size).get(0);
    sums = new char[size * size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        // The higher digits' sum is already in the table.
        sums[a * size + b] = (char) ((a + b) % prime + prime * sums[a / prime * size + b / prime]);
      }
    }
    powers = new int[size - 1];
    logarithms = new int[size];
    int tail = 1;
    while (!generates(tail)) {
      tail++;
    }
  }

  /** Whether there is a field of this size here. */
  static boolean exists(int size) {
    return size >= 2 && size <= MAX_SIZE && Set.copyOf(Primes.primeFactors(size)).size() == 1;
  }

  int size() {
    return size;
  }

  int prime() {
    return prime;
  }

  int plus(int a, int b) {
    return prime == 2 ? a ^ b : sums[a * size + b];
  }

  int minus(int a, int b) {
    return plus(a, negative(b));
  }

  int negative(int a) {
    return times(a, prime - 1);
  }

  int times(int a, int b) {
    return a == 0 || b == 0 ? 0 : powers[(logarithms[a] + logarithms[b]) % (size - 1)];
  }

  /** The divisor must not be 0. */
  int over(int a, int b) {
    return times(a, powers[(size - 1 - logarithms[b]) % (size - 1)]);
  }

  /**
   * Fills the tables for the polynomial x^e + tail, and says whether the powers of x are all
   * elements but 0.
   */
  private boolean generates(int tail) {
    int top = size / prime;
    int element = 1;
    for (int n = 0; n < size - 1; n++) {
      if (n > 0 && element == 1) {
        return false;
      }
      powers[n] = element;
      logarithms[element] = n;
      int overflow = element / top;
      element = element % top * prime;
      // x^e is minus the tail, and p - 1 tails are minus one.
      for (int copies = (prime - overflow) % prime; copies > 0; copies--) {
        element = plus(element, tail);
      }
    }
    return element == 1;
  }
}
