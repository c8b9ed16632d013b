package squats.model.family;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import squats.model.design.Noise;
import squats.util.Choose;

/**
 * Words that each set {@code weight} of {@code bits} bits at random, and add by OR. It gives the
 * chance that two sets of such words are mistaken for each other.
 */
public final class RandomWords {
  /** Counts of ones that are rarer than this are left out. */
  private static final double RARE = 1e-32;

  /** A wide bell curve is summed at this many points, which is as good as at all. */
  private static final int POINTS = 32;

  private final int bits;
  private final int weight;
  private final double confusion;
  private final Choose choose;

  /** The chances of the counts from {@code first} on. */
  private record Spread(int first, double[] chances) {
    double at(int count) {
      return count < first || count >= first + chances.length ? 0 : chances[count - first];
    }

    double mean(IntToDoubleFunction value) {
      int stride = 1 + chances.length / POINTS;
      double sum = 0;
      for (int n = 0; n < chances.length; n += stride) {
        sum += chances[n] * stride * value.applyAsDouble(first + n);
      }
      return sum;
    }
  }

  /** {@code confusion} is that of {@link Noise#confusion}. */
  public RandomWords(int bits, int weight, double confusion) {
    this.bits = bits;
    this.weight = weight;
    this.confusion = confusion;
    choose = new Choose(bits);
  }

  /**
   * Two sets share some words, and each has others of its own. This is the mean of Z^d, where their
   * ORs differ in d bits: without noise, the chance that they are equal.
   */
  public double alike(int shared, int own, int competitors) {
    return ones(0, shared)
        .mean(
            set -> {
              Spread mine = ones(set, own);
              Spread theirs = ones(set, competitors);
              if (confusion > 0) {
                return mine.mean(a -> theirs.mean(b -> overlap(bits - set, a - set, b - set)));
              }
              // Given their number, the new ones of any words are equally likely to be anywhere.
              return IntStream.range(mine.first(), mine.first() + mine.chances().length)
                  .mapToDouble(
                      n -> mine.at(n) * theirs.at(n) * Math.exp(-choose.log(bits - set, n - set)))
                  .sum();
            });
  }

  /** The ones that there are after more words join this many. */
  private Spread ones(int start, int words) {
    Spread spread = new Spread(start, new double[] {1});
    for (int word = 0; word < words && spread.first() < bits; word++) {
      double[] next = new double[spread.chances().length + weight];
      for (int n = 0; n < spread.chances().length; n++) {
        int set = spread.first() + n;
        double mean = (double) weight * (bits - set) / bits;
        double reach = 8 + 13 * Math.sqrt(mean * set / bits);
        for (int fresh = (int) Math.max(0, mean - reach);
            fresh <= Math.min(weight, mean + reach);
            fresh++) {
          next[n + fresh] +=
              spread.chances()[n]
                  * Math.exp(
                      choose.log(set, weight - fresh)
                          + choose.log(bits - set, fresh)
                          - choose.log(bits, weight));
        }
      }
      IntSummaryStatistics kept =
          IntStream.range(0, next.length).filter(n -> next[n] > RARE).summaryStatistics();
      spread =
          new Spread(
              spread.first() + kept.getMin(),
              Arrays.copyOfRange(next, kept.getMin(), kept.getMax() + 1));
    }
    return spread;
  }

  /**
   * The mean of Z^d for random sets of a and b among the free bits, summed outwards from its
   * largest term.
   */
  private double overlap(int free, int a, int b) {
    IntToDoubleFunction ratio =
        both ->
            (double) (a - both)
                * (b - both)
                / ((both + 1.0) * (free - a - b + both + 1) * confusion * confusion);
    int least = Math.max(0, a + b - free);
    int peak = least;
    for (int high = Math.min(a, b); peak < high; ) {
      int middle = (peak + high) >>> 1;
      if (ratio.applyAsDouble(middle) > 1) {
        peak = middle + 1;
      } else {
        high = middle;
      }
    }
    double sum = 1;
    double term = 1;
    for (int both = peak; term > 1e-4; both++) {
      term *= ratio.applyAsDouble(both);
      sum += term;
    }
    term = 1;
    for (int both = peak - 1; both >= least && term > 1e-4; both--) {
      term /= ratio.applyAsDouble(both);
      sum += term;
    }
    return sum
        * Math.exp(
            choose.log(a, peak)
                + choose.log(free - a, b - peak)
                - choose.log(free, b)
                + (a + b - 2 * peak) * Math.log(confusion));
  }
}
