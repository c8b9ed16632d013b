package squats.util;

import java.util.Arrays;

/** A field that is too large for a table of all its logarithms. */
final class WideField extends GaloisField {
  private static final int HALF_BITS = 12;
  private static final int HALF_MASK = (1 << HALF_BITS) - 1;
  private static final long EVERY_THIRD = 0x1249_2492_4924_9249L;

  /** Every third bit of an element of the widest field. */
  private static final long FULL = EVERY_THIRD & ((1 << MOST_BITS) - 1);

  /** What the lower and the upper half of a product's overflow reduce to. */
  private final int[] lowOverflows = new int[1 << HALF_BITS];

  private final int[] highOverflows = new int[1 << HALF_BITS];

  /** α to the lower and to the upper half of an exponent. */
  private final int[] lowPowers = new int[1 << HALF_BITS];

  private final int[] highPowers = new int[1 << HALF_BITS];

  /** The squares of an element's lower and upper half. */
  private final int[] lowSquares = new int[1 << HALF_BITS];

  private final int[] highSquares = new int[1 << HALF_BITS];

  /** Those of the elements with at most half the field's degree. */
  private final int[] logarithms;

  WideField(int bits) {
    super(bits);
    logarithms = new int[2 << (bits / 2)];
    for (int n = 0, element = 1; n < period(); n++, element = timesAlpha(element)) {
      if (element < logarithms.length) {
        logarithms[element] = n;
      }
      if (n < lowPowers.length) {
        lowPowers[n] = element;
      }
    }
    for (int n = 1; n <= HALF_MASK; n++) {
      int bit = bits + Integer.numberOfTrailingZeros(n);
      lowOverflows[n] = lowOverflows[n & (n - 1)] ^ lowPowers[bit];
      highOverflows[n] = highOverflows[n & (n - 1)] ^ lowPowers[bit + HALF_BITS];
      int doubled = 2 * Integer.numberOfTrailingZeros(n);
      lowSquares[n] = lowSquares[n & (n - 1)] ^ lowPowers[doubled];
      highSquares[n] = highSquares[n & (n - 1)] ^ lowPowers[doubled + 2 * HALF_BITS];
    }
    int leap = timesAlpha(lowPowers[HALF_MASK]);
    Arrays.setAll(highPowers, n -> n == 0 ? 1 : multiply(highPowers[n - 1], leap));
  }

  @Override
  public int multiply(int a, int b) {
    return reduced(product(a, b));
  }

  @Override
  int square(int element) {
    return lowSquares[element & HALF_MASK] ^ highSquares[element >>> HALF_BITS];
  }

  /**
   * Integer products of every third bit keep their carries in the two bits between, unless eight
   * ones meet.
   */
  private static long product(int a, int b) {
    long a0 = a & EVERY_THIRD;
    long a1 = a & EVERY_THIRD << 1;
    long a2 = a & EVERY_THIRD << 2;
    long b0 = b & EVERY_THIRD;
    long b1 = b & EVERY_THIRD << 1;
    long b2 = b & EVERY_THIRD << 2;
    long rest = 0;
    if (b0 == FULL || b1 == FULL << 1 || b2 == FULL << 2) {
      rest = (a * (b0 & 1)) ^ (a * (b1 & 2)) ^ (a * (b2 & 4));
      b0 &= ~1;
      b1 &= ~2;
      b2 &= ~4;
    }
    return rest
        ^ (((a0 * b0) ^ (a1 * b2) ^ (a2 * b1)) & EVERY_THIRD)
        ^ (((a0 * b1) ^ (a1 * b0) ^ (a2 * b2)) & (EVERY_THIRD << 1))
        ^ (((a0 * b2) ^ (a1 * b1) ^ (a2 * b0)) & (EVERY_THIRD << 2));
  }

  private int reduced(long product) {
    int overflow = (int) (product >>> bits());
    return ((int) product & period())
        ^ lowOverflows[overflow & HALF_MASK]
        ^ highOverflows[(overflow >>> HALF_BITS) & HALF_MASK];
  }

  @Override
  void addScaled(int[] into, int at, int[] from, int start, int count, int scale) {
    for (int i = 0; i < count; i++) {
      into[at + i] ^= scale == 1 ? from[start + i] : multiply(from[start + i], scale);
    }
  }

  /** Reducing costs as much as multiplying, so each sum is reduced once. */
  @Override
  void addRows(int[] into, int[][] rows, int[] scales, int from, int to) {
    long[] sums = new long[into.length];
    for (int row = from; row < to; row++) {
      int[] elements = rows[row];
      int scale = scales[row];
      for (int i = 0; i < sums.length; i++) {
        sums[i] ^= scale == 1 ? elements[i] : product(elements[i], scale);
      }
    }
    for (int i = 0; i < sums.length; i++) {
      into[i] ^= reduced(sums[i]);
    }
  }

  @Override
  public int alpha(long exponent) {
    int reduced = Math.floorMod(exponent, period());
    return multiply(lowPowers[reduced & HALF_MASK], highPowers[reduced >>> HALF_BITS]);
  }

  /** Every element is a fraction of two small ones. */
  @Override
  public int logarithm(int element) {
    if (element == 0) {
      throw new ArithmeticException("0 has no logarithm");
    }
    long fraction = fraction(element, logarithms.length);
    return Math.floorMod(
        logarithms[(int) (fraction >>> Integer.SIZE)] - logarithms[(int) fraction], period());
  }

  @Override
  int inverse(int element) {
    return (int) fraction(element, 2);
  }

  /**
   * Euclid's algorithm on polynomials over GF(2), until a remainder is below the bound. Each
   * remainder is in the high half of a number, above what the element is multiplied by to give it.
   */
  private long fraction(int element, int bound) {
    long small = (long) element << Integer.SIZE | 1;
    long large = (long) polynomial() << Integer.SIZE;
    while (small >>> Integer.SIZE >= bound) {
      large ^= small << (Long.numberOfLeadingZeros(small) - Long.numberOfLeadingZeros(large));
      // A branch here would be guessed wrong half the time.
      long swap =
          (small ^ large)
              & ((Long.numberOfLeadingZeros(small) - Long.numberOfLeadingZeros(large))
                  >> (Integer.SIZE - 1));
      small ^= swap;
      large ^= swap;
    }
    return small;
  }
}
