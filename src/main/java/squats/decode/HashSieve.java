package squats.decode;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import squats.codebook.Bits;
import squats.codebook.Events;
import squats.codebook.HashLayout;
import squats.codebook.Hashed;

/**
 * Sifts a hashed codebook without listing it. It walks the mixed address a digit at a time and
 * tests 64 siblings in one long, so its time follows k and the address width. Leaves are checked
 * whole.
 */
final class HashSieve implements Sieve {
  private static final int NODE_STEPS = 16;
  private static final int LEAF_STEPS = 32;

  private final Hashed codebook;
  private final HashLevel[] levels;
  private final long[][] tables;
  private final int laneBits;
  private final long[] word;

  private long[] register = {};
  private int indexes;
  private Budget budget = new Budget(0);
  private Survivors survivors = new Survivors(0);

  private HashSieve(Hashed codebook, HashLevel[] levels) {
    this.codebook = codebook;
    this.levels = levels;
    tables = Stream.of(levels).map(HashLevel::newTable).toArray(long[][]::new);
    laneBits = codebook.layout().selectBits();
    word = new long[Bits.longs(codebook.shape().bits())];
  }

  /**
   * A level uses no more blocks than it takes to stop nearly all wrong guesses, nor more than fit a
   * long.
   */
  static Supplier<Sieve> factory(Hashed codebook) {
    HashLayout layout = codebook.layout();
    double fill = layout.fill(codebook.shape().events());
    HashLevel[] levels = new HashLevel[layout.digits()];
    double guesses = 1;
    for (int level = 0; level < levels.length; level++) {
      guesses = (guesses + codebook.shape().events()) * (1 << layout.digitWidth(level));
      double enough = Math.ceil(Math.log(2 * guesses) / Math.log(1 / fill));
      levels[level] = new HashLevel(codebook, level, Math.min((int) enough, Long.SIZE / layout.selectBits()));
      guesses *= Math.pow(fill, levels[level].blocks.size());
    }
    return () -> new HashSieve(codebook, levels);
  }

  @Override
  public Survivors sift(long[] newRegister, int newIndexes, Budget newBudget) {
    register = newRegister;
    indexes = newIndexes;
    budget = newBudget;
    survivors = new Survivors(word.length);
    if (Bits.count(register) > 0) {
      for (int level = 0; level < levels.length; level++) {
        levels[level].load(register, tables[level]);
      }
      survivors.complete = descend(0, 0, passing(0, 0));
    }
    return survivors;
  }

  /** Follows the given values of a digit; false if the walk had to stop. */
  private boolean descend(int level, long prefix, long values) {
    int start = levels[level].start;
    if (level + 1 == levels.length) {
      for (long left = values; left != 0; left &= left - 1) {
        if (!leaf(prefix | (long) Long.numberOfTrailingZeros(left) << start)) {
          return false;
        }
      }
      return true;
    }
    for (long left = values; left != 0; left &= left - 1) {
      long longer = prefix | (long) Long.numberOfTrailingZeros(left) << start;
      long next = passing(level + 1, longer);
      if (next != 0 && !descend(level + 1, longer, next)) {
        return false;
      }
    }
    return budget.spend((long) NODE_STEPS * Long.bitCount(values));
  }

  /** The values of this level's digit that select a one in each of its blocks. */
  private long passing(int level, long prefix) {
    long[] table = tables[level];
    long packed = levels[level].selections(0, prefix);
    long values = levels[level].values;
    int size = 1 << laneBits;
    for (int at = 0; at < table.length; at += size, packed >>>= laneBits) {
      values &= table[at + ((int) packed & (size - 1))];
    }
    return values;
  }

  private boolean leaf(long mixed) {
    long event = codebook.layout().event(codebook.mixer().unmix(mixed));
    if (!codebook.shape().contains(event) || Events.index(event) >= indexes) {
      return budget.spend(LEAF_STEPS);
    }
    Arrays.fill(word, 0);
    codebook.orInto(event, word);
    long outside = 0;
    for (int i = 0; i < word.length; i++) {
      outside |= word[i] & ~register[i];
    }
    return (outside != 0 || survivors.add(event, word, 0))
        && budget.spend(LEAF_STEPS + 2L * codebook.layout().blocks().size());
  }
}
