package squats.model.decode;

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

  private static long cost(double otherwise, double flipped) {
    return flipped == 0
        ? IMPOSSIBLE
        : Math.max(1, Math.round(UNITS * (StrictMath.log(otherwise) - StrictMath.log(flipped))));
  }
}
