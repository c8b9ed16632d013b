package squats.util;

import org.apache.commons.lang3.ArrayUtils;

/**
 * The roots of a monic polynomial of degree 3 or 4, by making it x⁴ + a·x² + b·x + c. All but c is
 * then linear over GF(2), so elimination solves it. In a wide field that is quicker than splitting
 * it further.
 */
final class Quartics {
  private Quartics() {}

  /** None unless it has as many different roots as its degree. The constant term is first. */
  static int[] roots(GaloisField field, int[] p) {
    if (p.length == 4) {
      // Times x + p2, which is a root of a cubic only if the others are equal.
      int[] four =
          affine(
              field,
              field.square(p[2]) ^ p[1],
              field.multiply(p[2], p[1]) ^ p[0],
              field.multiply(p[2], p[0]));
      return ArrayUtils.removeElement(four, p[2]);
    }
    if (p[3] == 0) {
      return affine(field, p[2], p[1], p[0]);
    }
    // Shifted so that the linear term goes, and then reversed.
    int shift = field.divide(p[1], p[3]);
    for (int n = 1; n < field.bits(); n++) {
      shift = field.square(shift);
    }
    int constant = shift == 0 ? p[0] : field.evaluate(p, shift);
    if (constant == 0) {
      return new int[0];
    }
    int over = field.inverse(constant);
    int[] roots =
        affine(
            field,
            field.multiply(field.multiply(p[3], shift) ^ p[2], over),
            field.multiply(p[3], over),
            over);
    field.invert(roots);
    for (int n = 0; n < roots.length; n++) {
      roots[n] ^= shift;
    }
    return roots;
  }

  /**
   * All four, or none. A vector has an image in its high half, and what it is the image of in its
   * low one.
   */
  private static int[] affine(GaloisField field, int a, int b, int c) {
    int bits = field.bits();
    long[] vectors = new long[bits + 1];
    for (int bit = 0, second = a, first = b;
        bit < bits;
        bit++, second = field.timesAlpha(field.timesAlpha(second)),
            first = field.timesAlpha(first)) {
      vectors[bit] = (long) (field.conjugates(bit)[2] ^ second ^ first) << Integer.SIZE | 1L << bit;
    }
    vectors[bits] = (long) c << Integer.SIZE;
    int[] kernel = new int[bits];
    int free = 0;
    for (int n = 0; n < bits; n++) {
      long vector = vectors[n];
      int zeros = Long.numberOfLeadingZeros(vector);
      if (zeros >= Integer.SIZE) {
        kernel[free++] = (int) vector;
        continue;
      }
      for (int later = n + 1; later <= bits; later++) {
        vectors[later] ^= vector & ((vectors[later] << zeros) >> (Long.SIZE - 1));
      }
    }
    int root = (int) vectors[bits];
    return free == 2 && vectors[bits] == root
        ? new int[] {root, root ^ kernel[0], root ^ kernel[1], root ^ kernel[0] ^ kernel[1]}
        : new int[0];
  }
}
