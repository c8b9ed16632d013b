package squats.model.family;

import squats.model.decode.Fit;
import squats.model.design.Design;

/**
 * The sets of events that a random codebook confuses with the true one. A family says how many
 * there are of each sort, and this adds up the sorts that matter. The sums are averages over all
 * codebooks of a kind, so they are no bound for one of them.
 */
public interface ConfusableSets {
  /** One codebook is worse than the average, and no real one is ideal. */
  double MARGIN = 2;

  /**
   * The expected number of sets that keep {@code shared} true events, and put {@code others} new
   * ones in the place of {@code replaced} given ones, with the same register. Under noise, each set
   * counts Z^d for the d bits in which its register differs.
   */
  double count(int shared, int replaced, int others);

  /**
   * For {@link Kind#errorRate}: a word joins k - 1 events, or one or two of k are replaced or not
   * needed.
   */
  default double errorRate(Design design) {
    int k = design.frame().events();
    if (k == 1 && !design.noise().any()) {
      return 0;
    }
    double single = count(k - 1, 0, 1) + k * (count(k - 1, 1, 1) + count(k - 1, 1, 0));
    double pairs = k == 1 ? 0 : ways(k, 2) * (count(k - 2, 2, 2) + count(k - 2, 2, 1));
    return MARGIN * (single + pairs)
        + (design.noise().any() ? Fit.falseEvent(design, Fit.FALSE_ALARM) : 0);
  }

  /** For {@link Kind#hiddenOverload}: this many events, which are more than k, look like k. */
  default double overloadRate(Design design, int events) {
    int k = design.frame().events();
    double sum = 0;
    for (int others = 0; others <= Math.min(2, k); others++) {
      sum += ways(events, k - others) * count(k - others, events - k + others, others);
    }
    // Under noise a further event must win by a margin, which costs its square root in Chernoff's
    // bound.
    return MARGIN
        * sum
        * (design.noise().any() ? Math.sqrt(Fit.oddsForAFurtherEvent(design, Fit.FALSE_ALARM)) : 1);
  }

  /** The ways to choose some of n things. */
  static double ways(double n, int some) {
    double ways = 1;
    for (int i = 0; i < Math.min(some, n - some); i++) {
      ways *= (n - i) / (i + 1);
    }
    return some > n ? 0 : ways;
  }
}
