package squats.util;

import java.util.Arrays;
import java.util.Optional;

/**
 * Finds a polynomial's roots by Berlekamp's trace algorithm, whose time follows the degree and not
 * the field's size. The trace of β·x is 0 or 1 at every point, so its common factor with the
 * polynomial holds about half the roots. Polynomials are monic, with the constant term first.
 */
final class Roots {
  /** From this degree on, a factor of a quarter of it is quicker to square anew. */
  private static final int WORTH_A_FRESH_START = 32;

  private final GaloisField field;
  private final int[] found;

  /** Up to this degree, a factor is solved and not split. */
  private final int mostSolved;

  private int count;

  /**
   * What serves a polynomial and all its factors.
   *
   * @param squares x, x², x⁴ and so on, modulo the polynomial
   * @param traces for each β = α^n, the trace of β·x; null until it is needed
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Powers(int[][] squares, int[][] traces) {}

  private Roots(GaloisField field, int degree) {
    this.field = field;
    found = new int[degree];
    mostSolved = field.bits() > TableField.MOST_TABLE_BITS ? 4 : 2;
  }

  /** Empty unless it has as many different roots as its degree. */
  static Optional<int[]> of(GaloisField field, int[] polynomial) {
    Roots roots = new Roots(field, polynomial.length - 1);
    return roots.start(polynomial, 0) ? Optional.of(roots.found) : Optional.empty();
  }

  /** The traces of α^n·x for n below {@code first} are known not to split it. */
  private boolean start(int[] polynomial, int first) {
    if (polynomial.length - 1 <= mostSolved) {
      return solve(polynomial);
    }
    int[][] squares = squares(polynomial);
    return Arrays.equals(squares[0], squares[field.bits()])
        && split(polynomial, new Powers(squares, new int[field.bits()][]), first);
  }

  private boolean split(int[] factor, Powers powers, int first) {
    int degree = factor.length - 1;
    int whole = powers.squares()[0].length;
    if (degree <= mostSolved || (whole >= WORTH_A_FRESH_START && 4 * degree <= whole)) {
      return start(factor, first);
    }
    for (int n = first; n < field.bits(); n++) {
      int[] common = commonFactor(trace(powers, n).clone(), factor.clone());
      if (common.length > 1 && common.length < factor.length) {
        return split(common, powers, n + 1) && split(quotient(factor, common), powers, n + 1);
      }
    }
    return false;
  }

  private boolean solve(int[] polynomial) {
    if (polynomial.length > 3) {
      int[] roots = Quartics.roots(field, polynomial);
      System.arraycopy(roots, 0, found, count, roots.length);
      count += roots.length;
      return roots.length == polynomial.length - 1;
    }
    if (polynomial.length == 2) {
      found[count++] = polynomial[0];
    } else if (polynomial.length == 3) {
      int sum = polynomial[1];
      int y = sum == 0 ? -1 : field.solveQuadratic(field.divide(polynomial[0], field.square(sum)));
      if (y < 0) {
        return false;
      }
      found[count++] = field.multiply(y, sum);
      found[count++] = field.multiply(y, sum) ^ sum;
    }
    return true;
  }

  private int[][] squares(int[] polynomial) {
    int degree = polynomial.length - 1;
    int half = (degree + 1) / 2;
    // Row i is x^(2i) modulo the polynomial, for each i whose square needs reducing.
    int[][] rows = new int[degree][];
    int[] window = new int[2 * degree];
    window[2 * degree - 1] = 1;
    for (int power = degree, low = degree - 1; power <= 2 * degree - 2; power++, low--) {
      field.addScaled(window, low, polynomial, 0, degree, window[low + degree]);
      if (power % 2 == 0) {
        rows[power / 2] = Arrays.copyOfRange(window, low, low + degree);
      }
    }
    int[][] squares = new int[field.bits() + 1][];
    squares[0] = new int[degree];
    squares[0][1] = 1;
    int[] scales = new int[degree];
    for (int n = 1; n < squares.length; n++) {
      int[] root = squares[n - 1];
      int[] square = new int[degree];
      for (int i = 0; i < half; i++) {
        square[2 * i] = field.square(root[i]);
      }
      for (int i = half; i < degree; i++) {
        scales[i] = field.square(root[i]);
      }
      field.addRows(square, rows, scales, half, degree);
      squares[n] = square;
    }
    return squares;
  }

  private int[] trace(Powers powers, int n) {
    if (powers.traces()[n] == null) {
      int[] trace = new int[powers.squares()[0].length];
      field.addRows(trace, powers.squares(), field.conjugates(n), 0, field.bits());
      powers.traces()[n] = trace;
    }
    return powers.traces()[n];
  }

  /** Euclid's algorithm. It overwrites both, and the first need not be monic. */
  private int[] commonFactor(int[] any, int[] monic) {
    int[] rest = any;
    int[] divisor = monic;
    int top = rest.length - 1;
    int degree = divisor.length - 1;
    while (true) {
      int inverse = field.inverse(divisor[degree]);
      for (; top >= degree; top--) {
        field.addScaled(rest, top - degree, divisor, 0, degree, field.multiply(rest[top], inverse));
      }
      while (top >= 0 && rest[top] == 0) {
        top--;
      }
      if (top < 0) {
        int[] common = new int[degree + 1];
        field.addScaled(common, 0, divisor, 0, common.length, inverse);
        return common;
      }
      int[] next = rest;
      int nextDegree = top;
      rest = divisor;
      top = degree;
      divisor = next;
      degree = nextDegree;
    }
  }

  private int[] quotient(int[] dividend, int[] divisor) {
    int degree = divisor.length - 1;
    int[] rest = dividend.clone();
    for (int top = rest.length - 1; top >= degree; top--) {
      field.addScaled(rest, top - degree, divisor, 0, degree, rest[top]);
    }
    return Arrays.copyOfRange(rest, degree, rest.length);
  }
}
