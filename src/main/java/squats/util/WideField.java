package squats.util;

import java.util.Arrays;

/** A field that is too large for a table of all its logarithms. */
final class WideField extends GaloisField {
  private static final int HALF_BITS = 12;
  private static final int HALF_MASK = (1 << HALF_BITS) - 1;
  private static final long EVERY_FOURTH = 0x1111_1111_1111_1111L;

  /** The powers of α whose logarithms are kept. */
  private static final int KEPT = 1 << 16;

  private static final int SLOT_BITS = 18;

  /** What the lower and the upper half of a product's overflow reduce to. */
  private final int[] lowOverflows = new int[1 << HALF_BITS];

  private final int[] highOverflows = new int[1 << HALF_BITS];

  /** α to the lower and to the upper half of an exponent. */
  private final int[] lowPowers = new int[1 << HALF_BITS];

  private final int[] highPowers = new int[1 << HALF_BITS];

  /** A hash table of the kept powers, and their logarithms; 0 marks a free slot. */
  private final int[] kept = new int[1 << SLOT_BITS];

  private final char[] keptLogarithms = new char[1 << SLOT_BITS];

  WideField(int bits) {
    super(bits);
    for (int n = 0, element = 1; n < KEPT; n++, element = timesAlpha(element)) {
      int slot = slot(element);
      kept[slot] = element;
      keptLogarithms[slot] = (char) n;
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

  /** Leaps back until it meets a power that is kept. */
  @Override
  public int logarithm(int element) {
    if (element == 0) {
      throw new ArithmeticException("0 has no logarithm");
    }
    int leap = alpha(-KEPT);
    for (int passed = 0, rest = element; ; passed += KEPT, rest = multiply(rest, leap)) {
      int slot = slot(rest);
      if (kept[slot] == rest) {
        return passed + keptLogarithms[slot];
      }
    }
  }

  /** Euclid's algorithm, on polynomials over GF(2). */
  @Override
  int inverse(int element) {
    int small = element;
    int large = polynomial();
    int ofSmall = 1;
    int ofLarge = 0;
    while (small != 1) {
      while (Bits.width(large) >= Bits.width(small)) {
        int shift = Bits.width(large) - Bits.width(small);
        large ^= small << shift;
        ofLarge ^= ofSmall << shift;
      }
      int rest = large;
      int ofRest = ofLarge;
      large = small;
      ofLarge = ofSmall;
      small = rest;
      ofSmall = ofRest;
    }
    return ofSmall;
  }

  /** Where an element is in the hash table, or would go. */
  private int slot(int element) {
    int slot = (element * 0x9e3779b1) >>> (Integer.SIZE - SLOT_BITS);
    while (kept[slot] != 0 && kept[slot] != element) {
      slot = (slot + 1) % kept.length;
    }
    return slot;
  }
}
