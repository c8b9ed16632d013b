package squats.codes.hashed;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.codebook.Budget;
import squats.model.codebook.Survivors;

/**
 * The walk of {@link HashSieve} for a noisy register. Each guess carries the misses that it may
 * still make, and the misses of 64 siblings are counted at once, in a counter sliced by binary
 * digit.
 */
final class TolerantWalk {
  /** The counter has four digits. A guess with more misses to spare meets only this many blocks. */
  private static final int COUNTER_TOP = 15;

  private static final int MOST_BLOCKS = 64;

  private final Hashed codebook;
  private final HashLevel[] levels;
  private final long[][] tables;
  private final int laneBits;

  TolerantWalk(Hashed codebook) {
    this.codebook = codebook;
    levels =
        IntStream.range(0, codebook.layout().digits())
            .mapToObj(level -> new HashLevel(codebook, level, MOST_BLOCKS))
            .toArray(HashLevel[]::new);
    tables = Stream.of(levels).map(HashLevel::newTable).toArray(long[][]::new);
    laneBits = codebook.layout().selectBits();
  }

  Survivors sift(long[] register, int indexes, int misses, Budget budget) {
    for (int level = 0; level < levels.length; level++) {
      levels[level].load(register, tables[level]);
    }
    Leaves leaves = new Leaves(codebook, register, indexes, misses, budget);
    leaves.survivors.cutShortUnless(visit(0, 0, misses, leaves, budget));
    return leaves.survivors;
  }

  private boolean visit(int depth, long prefix, int spare, Leaves leaves, Budget budget) {
    HashLevel level = levels[depth];
    long[] table = tables[depth];
    int size = 1 << laneBits;
    // The counter starts so that it runs over at the first miss too many.
    int start = Math.max(0, COUNTER_TOP - spare);
    long ones = -(start & 1);
    long twos = -(start >> 1 & 1);
    long fours = -(start >> 2 & 1);
    long eights = -(start >> 3 & 1);
    long alive = level.values;
    int end = spare > COUNTER_TOP ? Math.min(table.length, COUNTER_TOP * size) : table.length;
    int at = 0;
    for (int part = 0; at < end && alive != 0; part++) {
      long packed = level.selections(part, prefix);
      for (int stop = Math.min(end, at + level.lanes() * size);
          at < stop && alive != 0;
          at += size, packed >>>= laneBits) {
        long miss = ~table[at + ((int) packed & (size - 1))];
        long toTwos = ones & miss;
        long toFours = twos & toTwos;
        long toEights = fours & toFours;
        alive &= ~(eights & toEights);
        ones ^= miss;
        twos ^= toTwos;
        fours ^= toFours;
        eights ^= toEights;
      }
    }
    if (!budget.spend(8 + 3L * (at >> laneBits))) {
      return false;
    }
    if (depth + 1 == levels.length) {
      return leaves.check(prefix, alive, level.start);
    }
    for (; alive != 0; alive &= alive - 1) {
      int value = Long.numberOfTrailingZeros(alive);
      long count =
          (ones >>> value & 1)
              + 2 * (twos >>> value & 1)
              + 4 * (fours >>> value & 1)
              + 8 * (eights >>> value & 1);
      if (!visit(
          depth + 1,
          prefix | (long) value << level.start,
          spare - ((int) count - start),
          leaves,
          budget)) {
        return false;
      }
    }
    return true;
  }
}
