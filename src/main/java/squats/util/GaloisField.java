package squats.util;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * GF(2^m). An element is a polynomial over GF(2), with the coefficient of x^i in bit i, so elements
 * add by XOR. The element x is called α, and its powers are all elements but 0.
 */
public final class GaloisField {
  public static final int LEAST_BITS = 2;
  public static final int MOST_BITS = 24;

  /** Larger fields multiply bit by bit, since their tables would outgrow the caches. */
  private static final int MOST_TABLE_BITS = 16;

  /** The smallest primitive polynomial of each degree. Every codeword depends on these. */
  private static final int[] POLYNOMIALS = {
    0x7, 0xb, 0x13, 0x25, 0x43, 0x83, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x402b, 0x8003,
    0x1002d, 0x20009, 0x40027, 0x80027, 0x100009, 0x200005, 0x400003, 0x800021, 0x100001b
  };

  private static final Map<Integer, GaloisField> FIELDS = new ConcurrentHashMap<>();

  private final int bits;
  private final int polynomial;
  private final int[] logarithms;

  /** Two periods long, so that a sum of two logarithms is an index. */
  private final int[] powers;

  private GaloisField(int bits) {
    this.bits = bits;
    polynomial = POLYNOMIALS[bits - LEAST_BITS];
    int period = bits <= MOST_TABLE_BITS ? (1 << bits) - 1 : 0;
    logarithms = new int[period + 1];
    powers = new int[2 * period];
    for (int n = 0, element = 1; n < period; n++, element = timesAlpha(element)) {
      logarithms[element] = n;
      powers[n] = element;
      powers[n + period] = element;
    }
  }

  /** The field whose elements have this many bits. Any number of threads may share it. */
  public static GaloisField of(int bits) {
    if (bits < LEAST_BITS || bits > MOST_BITS) {
      throw new IllegalArgumentException(
          Names.format("a field has %d to %d bits, not %d", LEAST_BITS, MOST_BITS, bits));
    }
    return FIELDS.computeIfAbsent(bits, GaloisField::new);
  }

  public int bits() {
    return bits;
  }

  /** The polynomial that products are reduced by, with its leading bit. */
  public int polynomial() {
    return polynomial;
  }

  /** The number of distinct powers of α: 2^m - 1. */
  public int period() {
    return (1 << bits) - 1;
  }

  public int multiply(int a, int b) {
    if (bits <= MOST_TABLE_BITS) {
      return a == 0 || b == 0 ? 0 : powers[logarithms[a] + logarithms[b]];
    }
    int product = 0;
    for (int rest = b, shifted = a; rest != 0; rest >>>= 1, shifted = timesAlpha(shifted)) {
      product ^= shifted & -(rest & 1);
    }
    return product;
  }

  /** Throws {@link ArithmeticException} if the divisor is 0. */
  public int divide(int dividend, int divisor) {
    if (divisor == 0) {
      throw new ArithmeticException("division by zero");
    }
    return multiply(dividend, power(divisor, -1));
  }

  /** α to any power, negative ones too. */
  public int alpha(long exponent) {
    return power(2, exponent);
  }

  /** A power of an element other than 0. */
  private int power(int base, long exponent) {
    int reduced = Math.floorMod(exponent, period());
    if (bits <= MOST_TABLE_BITS) {
      return powers[(int) ((long) logarithms[base] * reduced % period())];
    }
    int result = 1;
    for (int rest = reduced, square = base; rest != 0; rest >>>= 1) {
      result = (rest & 1) == 0 ? result : multiply(result, square);
      square = multiply(square, square);
    }
    return result;
  }

  private int timesAlpha(int element) {
    return (element << 1) ^ (polynomial & -(element >>> (bits - 1)));
  }
}
