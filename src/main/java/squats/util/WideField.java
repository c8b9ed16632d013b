package squats.util;

import java.util.Arrays;

/** A field that is too large for a table of all its logarithms. */
final class WideField extends GaloisField {
  private static final int HALF_BITS = 12;
  private static final int HALF_MASK = (1 << HALF_BITS) - 1;
  private static final long EVERY_FOURTH = 0x1111_1111_1111_1111L;

  /** What the lower and the upper half of a product's overflow reduce to. */
  private final int[] lowOverflows = new int[1 << HALF_BITS];

  private final int[] highOverflows = new int[1 << HALF_BITS];

  /** α to the lower and to the upper half of an exponent. */
  private final int[] lowPowers = new int[1 << HALF_BITS];

  private final int[] highPowers = new int[1 << HALF_BITS];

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
    }
    int leap = timesAlpha(lowPowers[HALF_MASK]);
    Arrays.setAll(highPowers, n -> n == 0 ? 1 : multiply(highPowers[n - 1], leap));
  }

  /** Integer products of every fourth bit keep their carries in the three bits between. */
  @Override
  public int multiply(int a, int b) {
    long a0 = a & EVERY_FOURTH;
    long a1 = a & EVERY_FOURTH << 1;
    long a2 = a & EVERY_FOURTH << 2;
    long a3 = a & EVERY_FOURTH << 3;
    long b0 = b & EVERY_FOURTH;
    long b1 = b & EVERY_FOURTH << 1;
    long b2 = b & EVERY_FOURTH << 2;
    long b3 = b & EVERY_FOURTH << 3;
    long product =
        (((a0 * b0) ^ (a1 * b3) ^ (a2 * b2) ^ (a3 * b1)) & EVERY_FOURTH)
            | (((a0 * b1) ^ (a1 * b0) ^ (a2 * b3) ^ (a3 * b2)) & (EVERY_FOURTH << 1))
            | (((a0 * b2) ^ (a1 * b1) ^ (a2 * b0) ^ (a3 * b3)) & (EVERY_FOURTH << 2))
            | (((a0 * b3) ^ (a1 * b2) ^ (a2 * b1) ^ (a3 * b0)) & (EVERY_FOURTH << 3));
    int overflow = (int) (product >>> bits());
    return ((int) product & period())
        ^ lowOverflows[overflow & HALF_MASK]
        ^ highOverflows[overflow >>> HALF_BITS];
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
