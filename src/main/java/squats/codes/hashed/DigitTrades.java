package squats.codes.hashed;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import squats.model.family.ConfusableSets;

/**
 * The competitors that two events make by trading parts of their mixed addresses.
 *
 * <p>A hash bit is the XOR of one term for each digit. So if two events trade a digit, the XOR of
 * their selections stays the same in every block, and a block of four bits is then unchanged with a
 * chance of 7/16, where strangers have 7/64. For k = 2 and 3 these few competitors outlast all
 * others.
 */
final class DigitTrades {
  /**
   * The chance that a shift within a digit scrambles a truth table on that digit, which sees only
   * some of it.
   */
  private static final double SCRAMBLED = 0.7;

  /** What becomes of a digit in both events. */
  private enum Fate {
    KEPT,
    TRADED,
    SHIFTED
  }

  private final HashLayout layout;

  /**
   * By a block's width: how it passes if the XOR of the two selections stays, and if it does not.
   */
  private final double[] sameXor;

  private final double[] otherXor;

  /** How many blocks of check bits there are of each level and width. */
  private final int[][] checks;

  /** {@code anyPair} is the chance that a block of some width passes two strangers. */
  DigitTrades(HashLayout layout, int shared, double confusion, IntToDoubleFunction anyPair) {
    this.layout = layout;
    sameXor = new double[layout.selectBits() + 1];
    otherXor = new double[sameXor.length];
    for (int width = 0; width < sameXor.length; width++) {
      double one = 1.0 / (1 << width);
      // Neither moves; both move together; they change places; or four different bits are involved.
      sameXor[width] =
          width == 0
              ? 1
              : one
                  + (1 - one)
                      * (one * unseen(2, one, shared, confusion)
                          + one
                          + (1 - 2 * one) * unseen(4, one, shared, confusion));
      otherXor[width] =
          width == 0
              ? 1
              : Math.max(0, anyPair.applyAsDouble(width) - one * sameXor[width]) / (1 - one);
    }
    checks = new int[layout.digits()][sameXor.length];
    layout.blocks().stream()
        .filter(block -> block.firstHashBit() >= layout.addressBits())
        .forEach(block -> checks[block.level()][block.width()]++);
  }

  /** For one pair of events. Trading the other digits instead gives the same two competitors. */
  double count() {
    return count(0, EnumSet.noneOf(Fate.class), 0) / 2;
  }

  private double count(int digit, Set<Fate> earlier, int shifted) {
    if (digit == layout.digits()) {
      return unchanged(earlier) ? 0 : 1;
    }
    int width = layout.digitWidth(digit);
    double shifts =
        Math.max(
            0,
            Math.pow(2, width)
                    * Math.pow(sameXor[layout.selectBits()], (double) width / layout.selectBits())
                - 2);
    double sum = 0;
    for (Fate fate : Fate.values()) {
      Set<Fate> fates = EnumSet.of(fate);
      fates.addAll(earlier);
      boolean moves = fate == Fate.SHIFTED;
      double intact = (moves ? 1 - SCRAMBLED : 1) * (1 - SCRAMBLED * shifted / Math.max(1, digit));
      sum +=
          (moves ? shifts : 1)
              * (unchanged(fates) ? 1 : passing(digit, intact))
              * count(digit + 1, fates, shifted + (moves ? 1 : 0));
    }
    return sum;
  }

  private static boolean unchanged(Set<Fate> fates) {
    return fates.size() == 1 && !fates.contains(Fate.SHIFTED);
  }

  /**
   * All check blocks of a level, where {@code intact} is the chance that no table of a check bit is
   * scrambled.
   */
  private double passing(int level, double intact) {
    double product = 1;
    for (int width = 1; width < sameXor.length; width++) {
      if (checks[level][width] > 0) {
        double stays = Math.pow((1 + intact) / 2, width);
        product *=
            Math.pow(stays * sameXor[width] + (1 - stays) * otherXor[width], checks[level][width]);
      }
    }
    return product;
  }

  /** The mean of Z^d over some bits of a block, for the d of them that no shared event sets. */
  private static double unseen(int bits, double one, int shared, double confusion) {
    return IntStream.rangeClosed(0, bits)
        .mapToDouble(
            n ->
                ConfusableSets.ways(bits, n)
                    * Math.pow(confusion - 1, n)
                    * Math.pow(Math.max(0, 1 - n * one), shared))
        .sum();
  }
}
