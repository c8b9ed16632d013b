package squats.codes.hashed;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which bit each of some blocks selects, as a table for each digit. No hash bit joins two digits by
 * anything but XOR, so the selections of a mixed address are the XOR of one entry for each digit.
 * They are packed into longs, in lanes of m bits.
 */
public final class Selections {
  private final int laneBits;
  private final int longs;
  private final int[] starts;
  private final long[][] tables;

  Selections(HashLayout layout, List<HashBit> hashBits, List<HashLayout.Block> blocks) {
    laneBits = layout.selectBits();
    int lanes = lanes();
    longs = Math.max(1, (blocks.size() + lanes - 1) / lanes);
    starts = IntStream.range(0, layout.digits()).map(layout::digitStart).toArray();
    tables = new long[starts.length][];
    for (int digit = 0; digit < starts.length; digit++) {
      tables[digit] = new long[longs << layout.digitWidth(digit)];
      for (int r = 0; r < blocks.size(); r++) {
        for (int i = 0; i < blocks.get(r).width(); i++) {
          HashBit bit = hashBits.get(blocks.get(r).firstHashBit() + i);
          int constant = digit == 0 ? 0 : bit.of(0);
          for (int value = 0; value < 1 << layout.digitWidth(digit); value++) {
            long share = bit.of((long) value << starts[digit]) ^ constant;
            tables[digit][((r / lanes) << layout.digitWidth(digit)) + value] |=
                share << (r % lanes * laneBits + i);
          }
        }
      }
    }
  }

  /** The blocks in one long. */
  public int lanes() {
    return Long.SIZE / laneBits;
  }

  public int longs() {
    return longs;
  }

  /** What one value of one digit contributes to long number {@code part}. */
  public long share(int part, int digit, int value) {
    return tables[digit][part * (tables[digit].length / longs) + value];
  }

  /** Long number {@code part} of a mixed address's selections. */
  public long of(int part, long mixed) {
    int firstSize = starts.length == 1 ? tables[0].length / longs : 1 << starts[1];
    long packed = tables[0][part * firstSize + ((int) mixed & (firstSize - 1))];
    for (int digit = 1; digit < starts.length; digit++) {
      packed ^= tables[digit][part * Long.SIZE + ((int) (mixed >>> starts[digit]) & 63)];
    }
    return packed;
  }
}
