package squats.design;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;
import squats.base.Names;

/** Whether a register is long enough for its codebook, and a codebook small enough to build. */
public final class Capacity {
  public static final long MAX_ADDRESSES = 1L << 40;
  public static final long MAX_ROM_BITS = 1L << 28;
  public static final long MAX_ROM_WORDS = 1L << 22;

  /** A design draws a warning when a frame is expected to leave this many stray codewords. */
  private static final double STRAYS_WORTH_A_WARNING = 0.1;

  private Capacity() {}

  static void check(Design design) {
    long words = design.codewords();
    int bits = design.codebook().bits();
    if (words > MAX_ADDRESSES) {
      throw design
          .settings()
          .refuse(
              Key.SAMPLES,
              Names.format(
                  "%,d codewords are past the limit of 2^40; use fewer samples or levels", words));
    }
    if (design.codebook().stored() && !fitsRom(words, bits)) {
      throw design
          .settings()
          .refuse(
              Key.KIND,
              Names.format(
                  "a stored codebook of %,d words of %d bits is past the ROM limit of %,d words and %,d bits; use kind = \"hashed\", which needs no ROM",
                  words, bits, MAX_ROM_WORDS, MAX_ROM_BITS));
    }
    if (design.rtl().rom() == RtlOptions.Rom.CASE
        && (!design.codebook().stored() || words > RtlOptions.MAX_CASE_WORDS)) {
      throw design
          .settings()
          .refuse(
              Key.ROM,
              Names.format(
                  "a case statement takes a stored codebook of up to %,d words; a hashed one needs no ROM",
                  RtlOptions.MAX_CASE_WORDS));
    }
    int least = leastBits(design);
    if (bits < least) {
      throw design
          .settings()
          .refuse(
              Key.BITS,
              Names.format(
                  "%d bits are too few for %,d distinct codewords; that takes at least %d, and reliable decoding about %d",
                  bits, words, least, Math.max(least, comfortableBits(design))));
    }
  }

  /** Whether a stored codebook of this size is within the limits. */
  public static boolean fitsRom(long words, int bits) {
    return words <= MAX_ROM_WORDS && words * bits <= MAX_ROM_BITS;
  }

  /** What is legal but probably not what the user wants. */
  public static List<String> warnings(Design design) {
    int bits = design.codebook().bits();
    if (bits >= bitsFor(design, STRAYS_WORTH_A_WARNING)) {
      return List.of();
    }
    return List.of(
        design.settings().place(Key.BITS)
            + Names.format(
                ": %d bits are short for %d events, so expect ambiguous frames; about %d would do",
                bits, design.frame().events(), comfortableBits(design)));
  }

  /** The base-2 logarithm of n choose k. */
  public static double log2Choose(double n, double k) {
    return (Gamma.logGamma(n + 1) - Gamma.logGamma(k + 1) - Gamma.logGamma(n - k + 1))
        / Math.log(2);
  }

  /** The shortest register that gives the design's kind of codebook distinct words. */
  public static int leastBits(Design design) {
    if (!design.codebook().stored()) {
      return 2
          * IntStream.of(
                  design.network().sensors() - 1,
                  design.frame().longestGroup() - 1,
                  design.bookCodes().top())
              .map(max -> Integer.SIZE - Integer.numberOfLeadingZeros(max))
              .sum();
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(design.codewords());
    while (design.codebook().kind() == CodebookSpec.Kind.CONSTANT_WEIGHT
        && CombinatoricsUtils.binomialCoefficient(bits, bits / 2) < design.codewords()) {
      bits++;
    }
    return bits;
  }

  private static long comfortableBits(Design design) {
    return bitsFor(design, 1e-4);
  }

  /**
   * The length at which a register of k - 1 events covers this many other codewords by chance, with
   * ideal constant-weight words. Each of those makes a second admissible set.
   */
  private static long bitsFor(Design design, double strays) {
    double k = design.frame().events();
    double density = 1 - Math.pow(2, -1 / k);
    double fill = 1 - Math.pow(1 - density, k - 1);
    double words = (double) design.slots() * design.bookCodes().count();
    return k == 1 ? 1 : (long) Math.ceil(Math.log(words / strays) / (-density * Math.log(fill)));
  }
}
