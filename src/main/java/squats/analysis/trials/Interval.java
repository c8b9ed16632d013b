package squats.analysis.trials;

import org.apache.commons.math3.distribution.BetaDistribution;

/** A 95% confidence interval. */
public record Interval(double low, double high) {
  /** Clopper and Pearson's exact interval for a rate. */
  public static Interval ofRate(long hits, long trials) {
    return new Interval(
        hits == 0 ? 0 : beta(hits, trials - hits + 1, 0.025),
        hits == trials ? 1 : beta(hits + 1, trials - hits, 0.975));
  }

  /**
   * The normal interval for the mean of values that are not negative, from their sum and their sum
   * of squares.
   */
  public static Interval ofMean(double sum, double squares, long count) {
    double mean = sum / (double) count;
    double margin =
        1.96
            * Math.sqrt(
                Math.max(0, squares / (double) count - mean * mean)
                    / (double) Math.max(1, count - 1));
    return new Interval(Math.max(0, mean - margin), mean + margin);
  }

  private static double beta(long a, long b, double probability) {
    return new BetaDistribution((double) a, (double) b, 1e-18)
        .inverseCumulativeProbability(probability);
  }
}
