package squats.model.decode;

import java.util.Arrays;
import java.util.stream.IntStream;
import squats.model.codebook.Budget;
import squats.model.codebook.Survivors;
import squats.util.Bits;

/**
 * Finds the likeliest admissible set among the survivors, by branch and bound.
 *
 * <p>Candidates are sorted by the zeros they contradict, and a set is built from its worst member
 * down. A branch is cut when those zeros, and the ones that its remaining picks cannot cover,
 * already cost as much as the best set so far.
 */
final class LikelihoodSearch {

  private static final int MAX_DEPTH = 1500;

  private final long[] register;
  private final Survivors survivors;
  private final Admissible rules;
  private final Likelihood likelihood;
  private final Budget budget;
  private final int longs;
  private final long[] chosen;

  /**
   * Each survivor's contradicted zeros, folded into one long: a quick lower bound on the new ones.
   */
  private final long[] folded;

  private final long[] ranking;
  private Explanation best;
  private boolean finished = true;

  LikelihoodSearch(
      long[] register,
      Survivors survivors,
      Admissible rules,
      Likelihood likelihood,
      Budget budget,
      Explanation known) {
    this.register = register;
    this.survivors = survivors;
    this.rules = rules;
    this.likelihood = likelihood;
    this.budget = budget;
    longs = survivors.longs();
    chosen = new long[Math.min(rules.most(), survivors.size())];
    folded = new long[survivors.size()];
    for (int at = 0; at < survivors.size() * longs; at++) {
      folded[at / longs] |= survivors.words()[at] & ~register[at % longs];
    }
    ranking = new long[survivors.size()];
    best = known;
  }

  /** The best of the known set and those among the survivors, as far as the budget reaches. */
  Explanation run() {

    int[] all =
        IntStream.range(0, survivors.size())
            .filter(n -> rules.allows(chosen, 0, survivors.event(n)))
            .toArray();
    visit(
        0, new long[longs], all, IntStream.of(all).mapToLong(n -> folded[n]).toArray(), all.length);
    return best;
  }

  /**
   * Extends the first {@code depth} chosen events, whose OR is {@code union}, from {@code
   * candidates[0, size)}.
   */
  private void visit(int depth, long[] union, int[] candidates, long[] zerosOf, int size) {
    long[] open = Bits.without(register, union);
    int missing = Bits.count(open);
    long sunk = contradiction(union);
    consider(depth, sunk + likelihood.unexplained() * missing);
    if (depth == chosen.length || sunk >= best.cost()) {
      return;
    }
    finished &= depth < MAX_DEPTH;
    long[] ranked =
        rank(
            depth,
            union,
            open,
            candidates,
            zerosOf,
            size,
            (best.cost() - sunk - 1) / likelihood.contradicted());
    int[] order = new int[ranked.length];
    long[] zerosInOrder = new long[ranked.length];
    long[] uncoverable = open.clone();
    int picks = chosen.length - depth;
    int largest = 0;
    for (int i = 0; i < ranked.length && finished; i++) {
      int n = (int) ranked[i];
      order[i] = n;
      zerosInOrder[i] = folded[n];
      long floor = sunk + likelihood.contradicted() * (ranked[i] >>> 32);
      if (floor >= best.cost()) {
        return;
      }
      int gain = survivors.gain(n, open);
      survivors.clear(n, uncoverable);
      long left = Math.max(Bits.count(uncoverable), missing - gain - (long) (picks - 1) * largest);
      largest = Math.max(largest, gain);
      if (floor + likelihood.unexplained() * left < best.cost()
          && depth + 1 + i >= rules.fewest()) {
        chosen[depth] = survivors.event(n);
        visit(depth + 1, with(union, n), order, zerosInOrder, i);
      }
    }
  }

  /**
   * The candidates that may still help, each behind the count of zeros that it newly contradicts;
   * sorted.
   */
  private long[] rank(
      int depth,
      long[] union,
      long[] open,
      int[] candidates,
      long[] zerosOf,
      int size,
      long spare) {
    long[] allowed = Bits.or(register, union);
    long known = 0;
    for (int i = 0; i < longs; i++) {
      known |= union[i] & ~register[i];
    }
    int count = 0;
    long steps = 64L + size;
    int most = (int) Math.min(spare, Integer.MAX_VALUE);
    for (int i = nextWithin(zerosOf, 0, size, ~known, most);
        i < size;
        i = nextWithin(zerosOf, i + 1, size, ~known, most)) {
      int n = candidates[i];
      int zeros = Survivors.outside(survivors.words(), n * longs, allowed);
      steps += 2L * longs;
      if (zeros <= spare
          && (depth < rules.fewest() || survivors.gain(n, open) > 0)
          && rules.allows(chosen, depth, survivors.event(n))) {
        ranking[count++] = (long) zeros << 32 | n;
        steps += 24;
      }
    }
    finished &= budget.spend(steps);
    Arrays.sort(ranking, 0, count);
    return Arrays.copyOf(ranking, count);
  }

  /** The hot loop: the next candidate whose folded zeros leave it a chance. */
  private static int nextWithin(long[] zerosOf, int from, int size, long unknown, int most) {
    int i = from;
    while (i < size && Long.bitCount(zerosOf[i] & unknown) > most) {
      i++;
    }
    return i;
  }

  private void consider(int size, long cost) {
    if (size >= rules.fewest() && cost < best.cost()) {
      best = new Explanation(cost, Arrays.stream(chosen, 0, size).sorted().toArray());
    }
  }

  private long contradiction(long[] union) {
    return likelihood.contradicted() * Survivors.outside(union, 0, register);
  }

  private long[] with(long[] union, int n) {
    long[] more = new long[longs];
    for (int i = 0; i < longs; i++) {
      more[i] = union[i] | survivors.words()[n * longs + i];
    }
    return more;
  }
}
