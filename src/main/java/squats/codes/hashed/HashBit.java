package squats.codes.hashed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import squats.util.SplitMix64;

/**
 * One hash bit: the parity of some bits of the mixed address, XOR a few small truth tables. The
 * tables make it non-linear. With a linear hash, two events shifted by one difference often give
 * the same register as before.
 */
public record HashBit(long parityMask, List<Table> tables) {
  private static final int TABLE_INPUTS = 4;

  /** A function of up to four bits of one digit; the first input is bit 0 of the row number. */
  public record Table(List<Integer> inputs, int rows) {
    int of(long mixed) {
      int row = 0;
      for (int i = 0; i < inputs.size(); i++) {
        row |= (int) (mixed >>> inputs.get(i) & 1) << i;
      }
      return rows >>> row & 1;
    }
  }

  /** A bit of the mixed address as it is. */
  static HashBit plain(int bit) {
    return new HashBit(1L << bit, List.of());
  }

  /**
   * A check bit over the digits up to a level: a table on that digit, and one on an earlier digit.
   */
  static HashBit draw(HashLayout layout, int level, SplitMix64 random) {
    long mask = random.next() & ((1L << layout.digitEnd(level)) - 1);
    List<Table> tables = new ArrayList<>();
    for (int digit : level == 0 ? List.of(level) : List.of(level, random.below(level))) {
      int count = Math.min(TABLE_INPUTS, layout.digitWidth(digit));
      List<Integer> inputs =
          IntStream.of(random.distinct(count, layout.digitWidth(digit)))
              .mapToObj(i -> layout.digitStart(digit) + i)
              .toList();
      tables.add(
          new Table(
              inputs,
              IntStream.of(random.distinct(1 << (count - 1), 1 << count))
                  .map(row -> 1 << row)
                  .sum()));
      for (int input : inputs) {
        mask &= ~(1L << input);
      }
    }
    return new HashBit(mask, List.copyOf(tables));
  }

  /** The bit's value for a mixed address. */
  public int of(long mixed) {
    int bit = Long.bitCount(mixed & parityMask) & 1;
    for (Table table : tables) {
      bit ^= table.of(mixed);
    }
    return bit;
  }
}
