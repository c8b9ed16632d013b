package squats.model.family;

import java.util.List;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.util.Names;

/**
 * A rule of thumb for random codewords that add by OR. A false positive is a codeword that a
 * register covers by chance; each makes a second admissible set.
 */
public final class FalsePositives {
  /** A design draws a warning when a frame is expected to leave this many. */
  private static final double WORTH_A_WARNING = 0.1;

  private FalsePositives() {}

  /** A warning if the register is too short even for ideal words. */
  public static List<String> warnings(Design design) {
    int bits = design.codebook().bits();
    if (bits >= bitsFor(design, WORTH_A_WARNING)) {
      return List.of();
    }
    return List.of(
        design.settings().place(Key.BITS)
            + Names.format(
                ": %d bits are short for %d event(s), so expect ambiguous frames; about %d would do",
                bits, design.frame().events(), comfortableBits(design)));
  }

  static long comfortableBits(Design design) {
    return bitsFor(design, 1e-4);
  }

  /** The length at which k - 1 events leave this many, with ideal constant-weight words. */
  private static long bitsFor(Design design, double allowed) {
    double k = design.frame().events();
    double density = 1 - Math.pow(2, -1 / k);
    double fill = 1 - Math.pow(1 - density, k - 1);
    double words = (double) design.slots() * design.bookCodes().count();
    return k == 1 ? 1 : (long) Math.ceil(Math.log(words / allowed) / (-density * Math.log(fill)));
  }
}
