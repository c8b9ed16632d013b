package squats.codes.hashed;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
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
  private static final int MOST_SPARE_TO_SCREEN = 3;

  private final Hashed codebook;
  private final HashLevel[] levels;
  private final long[][] tables;
  private final int laneBits;

  /**
   * For each level, what each value of the digit before it adds to its first blocks' selections.
   */
  private final long[][] sharesOfParent;

  TolerantWalk(Hashed codebook) {
    this.codebook = codebook;
    levels =
        IntStream.range(0, codebook.layout().digits())
            .mapToObj(level -> new HashLevel(codebook, level, MOST_BLOCKS))
            .toArray(HashLevel[]::new);
    tables = Stream.of(levels).map(HashLevel::newTable).toArray(long[][]::new);
    laneBits = codebook.layout().selectBits();
    sharesOfParent = new long[levels.length][];
    for (int depth = 1; depth < levels.length; depth++) {
      HashLevel level = levels[depth];
      HashLevel parent = levels[depth - 1];
      sharesOfParent[depth] =
          LongStream.range(0, Long.bitCount(parent.values))
              .map(value -> level.selections(0, value << parent.start) ^ level.selections(0, 0))
              .toArray();
    }
  }

  Survivors sift(long[] register, int indexes, int misses, Budget budget) {
    for (int level = 0; level < levels.length; level++) {
      levels[level].load(register, tables[level]);
    }
    LeafCheck leaves = new LeafCheck(codebook, register, indexes, misses, budget);
    leaves.survivors.cutShortUnless(visit(0, 0, misses, leaves, budget));
    return leaves.survivors;
  }

  private boolean visit(int depth, long prefix, int spare, LeafCheck leaves, Budget budget) {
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
    for (int left = 0; left <= spare && alive != 0; left++) {
      // The values whose counter leaves this many misses to spare.
      int count = start + spare - left;
      long alike =
          count > COUNTER_TOP
              ? 0
              : alive
                  & ~(ones ^ -(count & 1))
                  & ~(twos ^ -(count >> 1 & 1))
                  & ~(fours ^ -(count >> 2 & 1))
                  & ~(eights ^ -(count >> 3 & 1));
      alive &= ~alike;
      if (alike != 0 && !budget.spend((long) (8 + 6 * left) * Long.bitCount(alike))) {
        return false;
      }
      for (long next = promising(depth, prefix, alike, left); next != 0; next &= next - 1) {
        if (!visit(
            depth + 1,
            prefix | (long) Long.numberOfTrailingZeros(next) << level.start,
            left,
            leaves,
            budget)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The values below which the next level's first blocks leave any guess. Most guesses have few
   * misses to spare, and this drops nearly all of those with a short loop and no branch.
   */
  private long promising(int depth, long prefix, long values, int spare) {
    if (spare > MOST_SPARE_TO_SCREEN || values == 0) {
      return values;
    }
    HashLevel next = levels[depth + 1];
    long[] table = tables[depth + 1];
    long[] shares = sharesOfParent[depth + 1];
    int size = 1 << laneBits;
    int end = Math.min(table.length, size * Math.min(next.lanes(), 8 + 3 * spare));
    long common = next.selections(0, prefix);
    long kept = 0;
    for (long left = values; left != 0; left &= left - 1) {
      long packed = common ^ shares[Long.numberOfTrailingZeros(left)];
      long passing =
          spare == 0 ? withNoMiss(table, end, packed) : withFewMisses(table, end, packed, spare);
      kept |= passing == 0 ? 0 : left & -left;
    }
    return kept;
  }

  private long withNoMiss(long[] table, int end, long selections) {
    int size = 1 << laneBits;
    long none = -1;
    for (int at = 0; at < end; at += size, selections >>>= laneBits) {
      none &= table[at + ((int) selections & (size - 1))];
    }
    return none;
  }

  /** Keeps the values with at most 0, 1, 2 and 3 misses. */
  private long withFewMisses(long[] table, int end, long selections, int spare) {
    int size = 1 << laneBits;
    long none = -1;
    long one = -1;
    long two = -1;
    long three = -1;
    for (int at = 0; at < end; at += size, selections >>>= laneBits) {
      long hit = table[at + ((int) selections & (size - 1))];
      three = (three & hit) | two;
      two = (two & hit) | one;
      one = (one & hit) | none;
      none &= hit;
    }
    return spare == 1 ? one : spare == 2 ? two : three;
  }
}
