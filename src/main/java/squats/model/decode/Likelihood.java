package squats.model.decode;

import squats.model.codebook.Survivors;
import squats.model.design.Noise;

/**
 * The negative log-likelihood of a set of events, up to a constant, in whole units so that equal
 * sums are equal.
 *
 * @param unexplained the cost of a received one that the set does not cover
 * @param contradicted the cost of a received zero that it does
 */
record Likelihood(long unexplained, long contradicted) {
  /** The cost of a flip that the channel never makes; it outweighs any number of others. */
  static final long IMPOSSIBLE = 1L << 45;

  private static final double UNITS = 1 << 20;

  static Likelihood of(Noise noise) {
    return new Likelihood(
        cost(1 - noise.oneToZero(), noise.zeroToOne()),
        cost(1 - noise.zeroToOne(), noise.oneToZero()));
  }

  /** A cost as the natural logarithm of odds. */
  static double nats(long cost) {
    return (double) cost / UNITS;
  }

  static long ofOdds(double odds) {
    return cost(odds, 1);
  }

  /** The cost of a set whose OR is {@code union}. */
  long of(long[] union, long[] register) {
    return unexplained * Survivors.outside(register, 0, union)
        + contradicted * Survivors.outside(union, 0, register);
  }

  private static long cost(double otherwise, double flipped) {
    return flipped == 0
        ? IMPOSSIBLE
        : Math.max(1, Math.round(UNITS * (StrictMath.log(otherwise) - StrictMath.log(flipped))));
  }
}
