package squats.codes.hashed;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import squats.model.codebook.Budget;
import squats.model.codebook.Sieve;
import squats.model.codebook.Survivors;
import squats.util.Bits;

/**
 * Sifts a hashed codebook without listing it. It walks the mixed address a digit at a time and
 * tests 64 siblings in one long, so its time follows k and the address width. Leaves are checked
 * whole.
 */
final class HashSieve implements Sieve {
  private static final int NODE_STEPS = 16;

  private final Hashed codebook;
  private final HashLevel[] levels;
  private final long[][] tables;
  private final int laneBits;
  private @Nullable TolerantWalk tolerant;

  private HashSieve(Hashed codebook, HashLevel[] levels) {
    this.codebook = codebook;
    this.levels = levels;
    tables = Stream.of(levels).map(HashLevel::newTable).toArray(long[][]::new);
    laneBits = codebook.layout().selectBits();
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
      double enough = Math.ceil(Math.log(2 * guesses) / Math.abs(Math.log(fill)));
      levels[level] =
          new HashLevel(codebook, level, Math.min((int) enough, Long.SIZE / layout.selectBits()));
      guesses *= Math.pow(fill, levels[level].blocks.size());
    }
    return () -> new HashSieve(codebook, levels);
  }

  private Survivors siftClean(long[] register, int indexes, Budget budget) {
    LeafCheck leaves = new LeafCheck(codebook, register, indexes, 0, budget);
    if (Bits.count(register) > 0) {
      for (int level = 0; level < levels.length; level++) {
        levels[level].load(register, tables[level]);
      }
      leaves.survivors.cutShortUnless(descend(0, 0, passing(0, 0), leaves, budget));
    }
    return leaves.survivors;
  }

  @Override
  public Survivors sift(long[] register, int indexes, int misses, Budget budget) {
    if (misses == 0) {
      return siftClean(register, indexes, budget);
    }
    if (tolerant == null) {
      tolerant = new TolerantWalk(codebook);
    }
    return tolerant.sift(register, indexes, misses, budget);
  }

  /** Follows the given values of a digit; false if the walk had to stop. */
  private boolean descend(int level, long prefix, long values, LeafCheck leaves, Budget budget) {
    int start = levels[level].start;
    if (level + 1 == levels.length) {
      return leaves.check(prefix, values, start);
    }
    for (long left = values; left != 0; left &= left - 1) {
      long longer = prefix | (long) Long.numberOfTrailingZeros(left) << start;
      long next = passing(level + 1, longer);
      if (next != 0 && !descend(level + 1, longer, next, leaves, budget)) {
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
}
