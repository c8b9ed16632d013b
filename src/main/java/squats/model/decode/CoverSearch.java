package squats.model.decode;

import java.util.Arrays;
import squats.model.codebook.Budget;
import squats.model.codebook.Survivors;
import squats.util.Bits;

/**
 * Searches the survivors for admissible sets whose OR is the register. It branches on the uncovered
 * bit with the fewest candidates, and bars each candidate from its later siblings, so that every
 * set is met once. Sets with redundant members count too: the encoder could have made them.
 */
final class CoverSearch {
  /**
   * What a search found.
   *
   * @param count how many covers, counted up to two
   * @param best the smallest one met, sorted; empty if there is none
   * @param finished false when the budget ended before the question was settled
   */
  record Covers(int count, long[] best, boolean finished) {}

  /** Keeps the recursion inside any thread's stack. */
  private static final int MAX_DEPTH = 1500;

  private final Survivors survivors;
  private final Admissible rules;
  private final Budget budget;
  private final boolean firstOnly;
  private final long[] chosen;
  private int most;
  private int count;
  private long[] best = {};
  private boolean finished = true;

  private CoverSearch(Survivors survivors, Admissible rules, Budget budget, boolean firstOnly) {
    this.survivors = survivors;
    this.rules = rules;
    this.budget = budget;
    this.firstOnly = firstOnly;
    most = Math.min(rules.most(), survivors.size());
    chosen = new long[most];
  }

  /** Settles whether there are no, one or several covers, and finds a smallest. */
  static Covers smallest(long[] register, Survivors survivors, Admissible rules, Budget budget) {
    return new CoverSearch(survivors, rules, budget, false).run(register);
  }

  /** Settles whether there is a cover. */
  static Covers any(long[] register, Survivors survivors, Admissible rules, Budget budget) {
    return new CoverSearch(survivors, rules, budget, true).run(register);
  }

  private Covers run(long[] register) {
    if (allAreNeeded()) {
      if (survivors.cover(register)) {
        found(survivors.size());
      }
    } else {
      int[] candidates = new int[survivors.size()];
      int size = 0;
      for (int n = 0; n < survivors.size(); n++) {
        if (rules.allows(chosen, 0, survivors.event(n))) {
          candidates[size++] = n;
        }
      }
      visit(0, register, candidates, size);
    }
    return new Covers(count, best, finished && survivors.complete());
  }

  /** The usual case: the survivors are admissible together, and each has a bit of its own. */
  private boolean allAreNeeded() {
    if (survivors.size() > most) {
      return false;
    }
    long[] lone = survivors.privateBits();
    for (int n = 0; n < survivors.size(); n++) {
      if (survivors.gain(n, lone) == 0 || !rules.allows(chosen, n, survivors.event(n))) {
        return false;
      }
      chosen[n] = survivors.event(n);
    }
    return true;
  }

  /** Extends the first {@code depth} chosen events from {@code candidates[0, size)}. */
  private void visit(int depth, long[] uncovered, int[] candidates, int size) {
    int missing = Bits.count(uncovered);
    if (missing == 0) {
      found(depth);
    }
    if (depth >= most || depth + size < rules.fewest()) {
      return;
    }
    if (depth == MAX_DEPTH || !budget.spend(32 + 4L * size * survivors.longs())) {
      finished = false;
      return;
    }
    int branches = missing == 0 ? size : order(uncovered, missing, most - depth, candidates, size);
    for (int i = 0; i < branches && depth < most && finished; i++) {
      chosen[depth] = survivors.event(candidates[i]);
      long[] left = uncovered.clone();
      survivors.clear(candidates[i], left);
      int[] rest = new int[depth + 1 < most ? size - i - 1 : 0];
      finished = budget.spend(16 + 2L * rest.length + depth);
      visit(
          depth + 1,
          left,
          rest,
          rest.length == 0 ? 0 : keepAllowed(depth + 1, candidates, i + 1, rest));
    }
  }

  /** Copies the candidates from {@code from} on that the newest choice leaves room for. */
  private int keepAllowed(int depth, int[] candidates, int from, int[] rest) {
    System.arraycopy(candidates, from, rest, 0, rest.length);
    int size = rest.length;
    long newest = chosen[depth - 1];
    for (Admissible.Limit limit : rules.limits()) {
      if (limit.full(chosen, depth, newest)) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
          if (((survivors.event(rest[i]) ^ newest) & limit.mask()) != 0) {
            rest[kept++] = rest[i];
          }
        }
        size = kept;
      }
    }
    return size;
  }

  /**
   * Moves the candidates that set the rarest uncovered bit to the front, the most useful first, and
   * returns their number; 0 when no cover can be reached with {@code picks} more events.
   */
  private int order(long[] uncovered, int missing, int picks, int[] candidates, int size) {
    int bestGain = 0;
    for (int i = 0; i < size; i++) {
      bestGain = Math.max(bestGain, survivors.gain(candidates[i], uncovered));
    }
    if ((long) bestGain * picks < missing) {
      return 0;
    }
    int bit = rarestBit(uncovered, candidates, size);
    long[] front = new long[size];
    int branches = 0;
    for (int i = 0; i < size; i++) {
      int n = candidates[i];
      if ((survivors.words()[n * survivors.longs() + (bit >>> 6)] >>> bit & 1) != 0) {
        candidates[i] = candidates[branches];
        front[branches++] = (long) -survivors.gain(n, uncovered) << 32 | n;
      }
    }
    Arrays.sort(front, 0, branches);
    for (int i = 0; i < branches; i++) {
      candidates[i] = (int) front[i];
    }
    return branches;
  }

  /** Counts the candidates of 64 bits at once, in a counter sliced by binary digit. */
  private int rarestBit(long[] uncovered, int[] candidates, int size) {
    long[] digits = new long[Bits.width(size)];
    int rarest = 0;
    int fewest = Integer.MAX_VALUE;
    for (int part = 0; part < uncovered.length && fewest > 1; part++) {
      Arrays.fill(digits, 0);
      for (int i = 0; i < size; i++) {
        long carry = survivors.words()[candidates[i] * survivors.longs() + part] & uncovered[part];
        for (int d = 0; carry != 0; d++) {
          digits[d] ^= carry;
          carry &= ~digits[d];
        }
      }
      long least = uncovered[part];
      int total = 0;
      for (int d = digits.length - 1; d >= 0; d--) {
        if ((least & ~digits[d]) != 0) {
          least &= ~digits[d];
        } else {
          total |= 1 << d;
        }
      }
      if (least != 0 && total < fewest) {
        fewest = total;
        rarest = part * Long.SIZE + Long.numberOfTrailingZeros(least);
      }
    }
    return rarest;
  }

  private void found(int size) {
    if (size < rules.fewest()) {
      return;
    }
    if (count == 0 || size < best.length) {
      best = Arrays.copyOf(chosen, size);
      Arrays.sort(best);
    }
    count = Math.min(2, count + 1);
    if (firstOnly || (count == 2 && best.length == rules.fewest())) {
      most = 0;
    } else if (count == 2) {
      most = best.length - 1; // only a smaller cover is still news
    }
  }
}
