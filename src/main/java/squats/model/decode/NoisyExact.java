package squats.model.decode;

import squats.model.codebook.Budget;
import squats.model.codebook.Sieve;
import squats.model.codebook.Survivors;

/**
 * The {@code ml} decoder under noise, for one register. A word that contradicts v zeros costs at
 * least that much in any set, so the best set so far bounds how tolerant the sieve must be. The
 * tolerance grows until it reaches that bound; the result is then the likeliest of all sets.
 */
final class NoisyExact {
  /**
   * Up to here the tolerance grows a step at a time, since a better set may still lower the bound.
   */
  private static final int CAREFUL = 4;

  private final long[] register;
  private final int indexes;
  private final Sieve sieve;
  private final Likelihood likelihood;
  private final Budget budget;
  private boolean finished = true;

  NoisyExact(long[] register, int indexes, Sieve sieve, Likelihood likelihood, Budget budget) {
    this.register = register;
    this.indexes = indexes;
    this.sieve = sieve;
    this.likelihood = likelihood;
    this.budget = budget;
  }

  Decoded decode(Admissible rules) {
    LikelihoodSearch.Best best = likeliest(rules);
    return new Decoded(status(finished, best.cost()), best.events());
  }

  /** Whether every search so far ended within the budget. */
  boolean finished() {
    return finished;
  }

  static Status status(boolean finished, long cost) {
    return !finished
        ? Status.GAVE_UP
        : cost >= Likelihood.IMPOSSIBLE ? Status.INCONSISTENT : Status.ESTIMATE;
  }

  LikelihoodSearch.Best likeliest(Admissible rules) {
    LikelihoodSearch.Best best = LikelihoodSearch.Best.NONE;
    int misses = 0;
    while (true) {
      Survivors survivors = sieve.sift(register, indexes, misses, budget);
      LikelihoodSearch search =
          new LikelihoodSearch(register, survivors, rules, likelihood, budget, best);
      best = search.run();
      finished &= survivors.complete() && search.finished();
      int needed =
          (int)
              Math.min(
                  (long) Long.SIZE * register.length,
                  (Math.min(best.cost(), Likelihood.IMPOSSIBLE) - 1) / likelihood.contradicted());
      if (needed <= misses || !finished) {
        return best;
      }
      misses =
          needed <= CAREFUL + 1
              ? needed
              : Math.min(needed, misses < CAREFUL ? misses + 1 : 2 * misses);
    }
  }
}
