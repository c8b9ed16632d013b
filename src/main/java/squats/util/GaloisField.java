package squats.util;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * GF(2^m). An element is a polynomial over GF(2), with the coefficient of x^i in bit i, so elements
 * add by XOR. The element x is called α, and its powers are all elements but 0.
 */
public abstract sealed class GaloisField permits TableField, WideField {
  public static final int LEAST_BITS = 2;
  public static final int MOST_BITS = 24;

  /** The smallest primitive polynomial of each degree. Every codeword depends on these. */
  private static final int[] POLYNOMIALS = {
    0x7, 0xb, 0x13, 0x25, 0x43, 0x83, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x402b, 0x8003,
    0x1002d, 0x20009, 0x40027, 0x80027, 0x100009, 0x200005, 0x400003, 0x800021, 0x100001b
  };

  private static final Map<Integer, GaloisField> FIELDS = new ConcurrentHashMap<>();

  private final int bits;
  private final int polynomial;

  /** For each bit: an element with that as its top bit, and a y for which y² + y is it; or 0. */
  private final int[] images;

  private final int[] origins;
  private final int[][] conjugates;

  GaloisField(int bits) {
    this.bits = bits;
    polynomial = POLYNOMIALS[bits - LEAST_BITS];
    images = new int[bits];
    origins = new int[bits];
    int[] squares =
        IntStream.iterate(1, square -> timesAlpha(timesAlpha(square))).limit(bits).toArray();
    IntUnaryOperator squared =
        element ->
            IntStream.range(0, bits)
                .map(bit -> squares[bit] * (element >> bit & 1))
                .reduce(0, (a, b) -> a ^ b);
    conjugates =
        IntStream.range(0, bits)
            .mapToObj(n -> IntStream.iterate(1 << n, squared).limit(bits).toArray())
            .toArray(int[][]::new);
    for (int bit = 0; bit < bits; bit++) {
      int origin = 1 << bit;
      for (int image = squares[bit] ^ origin; image != 0; ) {
        int top = Bits.width(image) - 1;
        if (images[top] == 0) {
          images[top] = image;
          origins[top] = origin;
        }
        image ^= images[top];
        origin ^= origins[top];
      }
    }
  }

  /** The field whose elements have this many bits. Any number of threads may share it. */
  public static GaloisField of(int bits) {
    if (bits < LEAST_BITS || bits > MOST_BITS) {
      throw new IllegalArgumentException(
          Names.format("a field has %d to %d bits, not %d", LEAST_BITS, MOST_BITS, bits));
    }
    return FIELDS.computeIfAbsent(
        bits, m -> m <= TableField.MOST_TABLE_BITS ? new TableField(m) : new WideField(m));
  }

  public final int bits() {
    return bits;
  }

  /** The polynomial that products are reduced by, with its leading bit. */
  public final int polynomial() {
    return polynomial;
  }

  /** The number of distinct powers of α: 2^m - 1. */
  public final int period() {
    return (1 << bits) - 1;
  }

  public abstract int multiply(int a, int b);

  /** Throws {@link ArithmeticException} if the divisor is 0. */
  public final int divide(int dividend, int divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("division by zero");
    }
    return multiply(dividend, inverse(divisor));
  }

  /** α to any power, negative ones too. */
  public abstract int alpha(long exponent);

  /** The exponent, below the period, that turns α into an element other than 0. */
  public abstract int logarithm(int element);

  /** Adds first, first · ratio, first · ratio² and so on to the sums. The ratio is not 0. */
  public void addSeries(int[] sums, int first, int ratio) {
    for (int i = 0, term = first; i < sums.length; i++, term = multiply(term, ratio)) {
      sums[i] ^= term;
    }
  }

  abstract int inverse(int element);

  /** Replaces each of some elements other than 0 by its inverse, at the price of one. */
  final void invert(int[] elements) {
    int[] before = new int[elements.length];
    int product = 1;
    for (int n = 0; n < elements.length; n++) {
      before[n] = product;
      product = multiply(product, elements[n]);
    }
    for (int n = elements.length - 1, over = inverse(product); n >= 0; n--) {
      int element = elements[n];
      elements[n] = multiply(over, before[n]);
      over = multiply(over, element);
    }
  }

  int square(int element) {
    return multiply(element, element);
  }

  /**
   * Adds {@code scale} times some elements, from {@code start} on, to others from {@code at} on.
   */
  abstract void addScaled(int[] into, int at, int[] from, int start, int count, int scale);

  /** α^n, its square, the square of that, and so on. The caller must not change them. */
  final int[] conjugates(int n) {
    return conjugates[n];
  }

  /** Adds some rows, each times its scale, to as many elements. */
  void addRows(int[] into, int[][] rows, int[] scales, int from, int to) {
    for (int row = from; row < to; row++) {
      if (scales[row] != 0) {
        addScaled(into, 0, rows[row], 0, into.length, scales[row]);
      }
    }
  }

  /** The value of a polynomial, constant term first, at a point other than 0. */
  int evaluate(int[] coefficients, int point) {
    int sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = multiply(sum, point) ^ coefficients[i];
    }
    return sum;
  }

  /** A y for which y² + y is the element; -1 if there is none. The other one is y + 1. */
  final int solveQuadratic(int element) {
    int rest = element;
    int solution = 0;
    for (int bit = bits - 1; bit >= 0; bit--) {
      int taken = -(rest >>> bit & 1);
      rest ^= images[bit] & taken;
      solution ^= origins[bit] & taken;
    }
    return rest == 0 ? solution : -1;
  }

  final int timesAlpha(int element) {
    return (element << 1) ^ (polynomial & -(element >>> (bits - 1)));
  }
}
