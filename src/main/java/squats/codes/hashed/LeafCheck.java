package squats.codes.hashed;

import java.util.Arrays;
import squats.model.codebook.Budget;
import squats.model.codebook.Events;
import squats.model.codebook.Survivors;

/**
 * Checks the mixed addresses that a walk reaches against the whole register, and collects the
 * survivors.
 */
final class LeafCheck {
  private static final int STEPS = 32;

  final Survivors survivors;

  private final Hashed codebook;
  private final long[] register;
  private final int indexes;
  private final int misses;
  private final Budget budget;
  private final long[] word;

  LeafCheck(Hashed codebook, long[] register, int indexes, int misses, Budget budget) {
    this.codebook = codebook;
    this.register = register;
    this.indexes = indexes;
    this.misses = misses;
    this.budget = budget;
    survivors = new Survivors(register.length);
    word = new long[register.length];
  }

  /**
   * Checks a prefix with each of the given values of the last digit; false if the walk must stop.
   */
  boolean check(long prefix, long values, int start) {
    for (long left = values; left != 0; left &= left - 1) {
      if (!check(prefix | (long) Long.numberOfTrailingZeros(left) << start)) {
        return false;
      }
    }
    return true;
  }

  private boolean check(long mixed) {
    long event = codebook.layout().event(codebook.mixer().unmix(mixed));
    if (!codebook.shape().contains(event) || Events.index(event) >= indexes) {
      return budget.spend(STEPS);
    }
    Arrays.fill(word, 0);
    codebook.addInto(event, word);
    return (Survivors.outside(word, 0, register) > misses || survivors.add(event, word, 0))
        && budget.spend(STEPS + 2L * codebook.layout().blocks().size());
  }
}
