package squats.model.decode;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.LevelGroups;
import squats.model.codebook.Survivors;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.util.Bits;
import squats.util.Choose;

/**
 * Weighs the codewords that the sieve has not shown yet, because they miss too many ones. Taken as
 * random words, their likelihoods can be summed without listing them. That gives the odds that one
 * of them belongs in a set of events, beside its members or in place of some.
 */
final class UnlistedWords {
  /** The search may add this share to the errors that even the likeliest set is bound to make. */
  private static final double SHARE_OF_THE_BOUND = 1e-4;

  private static final double MOST_ODDS = 1e-3;

  /** A codebook of so few words is quick to search to the end. */
  private static final long FEW_WORDS = 1 << 12;

  private static final double LEAST_ODDS = 1e-15;

  /** Odds below this end the search. */
  private final double negligible;

  private final Codebook codebook;
  private final Likelihood likelihood;
  private final int groups;
  private final int bits;
  private final int[] weights;
  private final double logWords;
  private final Choose choose;

  /** No flag shows that the sensors of a network had too many events together. */
  private final boolean overloadsUnflagged;

  UnlistedWords(Model model, IntSummaryStatistics sample) {
    Design design = model.design();
    codebook = model.codebook();
    likelihood = Likelihood.of(design.noise());
    groups = design.levelGroups();
    bits = design.codebook().bits();
    weights =
        IntStream.of(sample.getMin(), (int) Math.round(sample.getAverage()), sample.getMax())
            .distinct()
            .toArray();
    logWords = StrictMath.log((double) codebook.drawn().shape().size());
    choose = new Choose(bits);
    overloadsUnflagged = design.network().distributed();

    negligible =
        codebook.shape().size() <= FEW_WORDS
            ? LEAST_ODDS
            : Math.max(LEAST_ODDS, Math.min(MOST_ODDS, SHARE_OF_THE_BOUND * strangers(design)));
  }

  /**
   * Bhattacharyya's bound on the chance that a stranger joins k - 1 events, for words that k of
   * half fill the register.
   */
  static double strangers(Design design) {
    double density = 1 - StrictMath.pow(2, -1.0 / design.frame().events());
    double free = 0.5 / (1 - density);
    return (double) design.slots()
        * design.bookCodes().count()
        * StrictMath.pow(
            1 - free * (1 - design.noise().confusion()), density * design.codebook().bits());
  }

  double negligible() {
    return negligible;
  }

  /**
   * Whether a word with more than {@code misses} misses could still matter.
   *
   * @param most the events that a register may have
   * @param penalty what an event past the limits costs; 0 if the set has none
   */
  boolean matter(long[] register, long[] events, int misses, int most, long penalty) {
    List<long[]> words = LongStream.of(events).mapToObj(codebook::word).toList();
    long[] union = without(words, -1, -1, register.length);
    double odds = 0;
    // Every number of events is taken to be as likely as any other, which cancels the number of
    // words.
    for (int group = 0; group < groups && (events.length < most || overloadsUnflagged); group++) {
      odds += (events.length + 1) * meanRatio(register, union, group, misses, 0);
    }
    long cost = likelihood.of(union, register);
    for (int one = 0; one < events.length && odds < negligible; one++) {
      for (int other = penalty == 0 ? one : 0; other <= one; other++) {
        long[] rest = without(words, one, other, register.length);
        long loss = likelihood.of(rest, register) - cost - (other == one ? 0 : penalty);
        odds +=
            meanRatio(
                register,
                rest,
                Events.code(events[one]) % groups,
                misses,
                logWords - Likelihood.nats(loss));
      }
    }
    return odds >= negligible;
  }

  private static long[] without(List<long[]> words, int one, int other, int longs) {
    long[] union = new long[longs];
    for (int n = 0; n < words.size(); n++) {
      for (int i = 0; i < longs && n != one && n != other; i++) {
        union[i] |= words.get(n)[i];
      }
    }
    return union;
  }

  /**
   * By how much a random word of a group of levels makes the register likelier, on average,
   * counting 0 for the words that the sieve has shown. The result is multiplied by e to the {@code
   * scale}.
   */
  private double meanRatio(long[] register, long[] union, int group, int misses, double scale) {
    long[] received = part(register, group);
    long[] covered = part(union, group);
    int open = Survivors.outside(received, 0, covered);
    int contradicted = Survivors.outside(covered, 0, received);
    int explained = Bits.count(covered) - contradicted;
    int zeros = bits - open - explained - contradicted;
    double missing =
        contradicted + zeros * StrictMath.exp(-Likelihood.nats(likelihood.contradicted()));
    if (missing == 0) {
      return 0;
    }
    double logOther = StrictMath.log((explained + missing) / (bits - open));
    double logMiss = StrictMath.log(missing / (explained + missing));
    double largest = 0;
    for (int weight : weights) {
      double sum = 0;
      for (int hits = 0; hits <= Math.min(open, weight - misses - 1); hits++) {
        int others = weight - hits;
        sum +=
            StrictMath.exp(
                scale
                    + choose.log(open, hits)
                    + choose.log(bits - open, others)
                    - choose.log(bits, weight)
                    + hits * Likelihood.nats(likelihood.unexplained())
                    + others * logOther
                    + Math.min(0, choose.log(others, misses + 1) + (misses + 1) * logMiss));
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }

  private long[] part(long[] vector, int group) {
    return codebook instanceof LevelGroups levels ? levels.part(vector, group) : vector;
  }
}
