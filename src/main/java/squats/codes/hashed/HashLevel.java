package squats.codes.hashed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The blocks that test one digit of a hashed codebook's mixed address. Given the digits before it,
 * a table lookup for each block says which of the digit's 64 values select a one in the register.
 */
final class HashLevel {
  final List<HashLayout.Block> blocks;
  final int start;

  /** The digit's values, as a set. */
  final long values;

  private final int laneBits;
  private final Selections selections;

  /**
   * For each block: the different shares that the digit adds to its selection, and the values that
   * add each.
   */
  private final int[][] shares;

  private final long[][] valuesOfShare;

  /** Uses the level's first blocks, up to {@code most} of them. */
  HashLevel(Hashed codebook, int level, int most) {
    HashLayout layout = codebook.layout();

    laneBits = layout.selectBits();
    blocks =
        layout.blocks().stream()
            .filter(block -> block.level() == level && block.width() > 0)
            .limit(most)
            .toList();
    selections = codebook.selections(blocks);
    start = layout.digitStart(level);
    int count = 1 << layout.digitWidth(level);
    values = -1L >>> (Long.SIZE - count);
    shares = new int[blocks.size()][];
    valuesOfShare = new long[blocks.size()][];
    for (int r = 0; r < blocks.size(); r++) {
      Map<Integer, Long> byShare = new TreeMap<>();
      for (int value = 0; value < count; value++) {
        // The selections of the digits before already hold the share of the value 0.
        long packed =
            selections.share(r / lanes(), level, value) ^ selections.share(r / lanes(), level, 0);
        byShare.merge(
            (int) (packed >>> (r % lanes() * laneBits)) & ((1 << laneBits) - 1),
            1L << value,
            Long::sum);
      }
      shares[r] = byShare.keySet().stream().mapToInt(s -> s).toArray();
      valuesOfShare[r] = byShare.values().stream().mapToLong(v -> v).toArray();
    }
  }

  int lanes() {
    return selections.lanes();
  }

  /**
   * Long number {@code part} of the blocks' selections, for the digits before this one and a 0 in
   * it.
   */
  long selections(int part, long prefix) {
    return selections.of(part, prefix);
  }

  long[] newTable() {
    return new long[blocks.size() << laneBits];
  }

  /**
   * Fills {@code table[r * 2^m + s]} with the values that hit a one in block r when the prefix
   * selects s.
   */
  void load(long[] register, long[] table) {
    Arrays.fill(table, 0);
    for (int r = 0; r < shares.length; r++) {
      HashLayout.Block block = blocks.get(r);
      int[] share = shares[r];
      long[] valuesOf = valuesOfShare[r];
      long mask = -1L >>> (Long.SIZE - Math.min(Long.SIZE, block.size()));
      for (int from = 0; from < block.size(); from += Long.SIZE) {
        for (long ones = register[(block.offset() + from) >>> 6] >>> block.offset() & mask;
            ones != 0;
            ones &= ones - 1) {
          int at = r << laneBits | (from + Long.numberOfTrailingZeros(ones));
          for (int i = 0; i < share.length; i++) {
            table[at ^ share[i]] |= valuesOf[i];
          }
        }
      }
    }
  }
}
