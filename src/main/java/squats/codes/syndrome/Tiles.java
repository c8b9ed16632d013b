package squats.codes.syndrome;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import squats.model.array.ArraySize;
import squats.util.Bits;
import squats.util.GaloisField;
import squats.util.SplitMix64;

/**
 * Numbers an array's channels for XOR wires. Neighbours form a tile, which has the high bits.
 * Within it the numbers are shuffled, and in each tile differently, since a run of plain numbers
 * would cancel in the power sums. Codewords depend on all of it. Public for the templates.
 */
public final class Tiles {
  private static final int MOST_BITS = 8;
  private static final int TURN_FACTOR = 40_503;
  private static final long SEED = 27;

  /** The rows of a tile, the squarest first. */
  private static final List<Integer> HEIGHTS = List.of(16, 8, 32, 4, 64, 2, 128);

  private final int fieldBits;
  private final int bits;
  private final int columns;
  private final int rows;
  private final int height;
  private final int[] shuffled;
  private final int[] sources;

  /** If no shape of tile fits the smallest field, the array counts as one line. */
  Tiles(ArraySize size) {
    fieldBits = Math.max(GaloisField.LEAST_BITS, Bits.width(size.channels() - 1));
    bits = Math.min(MOST_BITS, fieldBits);
    height =
        HEIGHTS.stream()
            .filter(
                tall ->
                    fieldBits > MOST_BITS
                        && (long) cover(size.rows(), tall)
                                * cover(size.columns(), (1 << MOST_BITS) / tall)
                            <= 1 << (fieldBits - MOST_BITS))
            .findFirst()
            .orElse(1);
    columns = height == 1 ? size.channels() : size.columns();
    rows = size.channels() / columns;
    sources = IntStream.range(0, size()).toArray();
    SplitMix64 random = new SplitMix64(SEED);
    for (int top = size() - 1; top > 0; top--) {
      ArrayUtils.swap(sources, top, random.below(top + 1));
    }
    shuffled = new int[size()];
    IntStream.range(0, size()).forEach(low -> shuffled[sources[low]] = low);
  }

  /** m, the bits of a number. */
  public int fieldBits() {
    return fieldBits;
  }

  /** The places in a tile. */
  public int size() {
    return 1 << bits;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public int height() {
    return height;
  }

  public int width() {
    return size() / height;
  }

  /** The tiles side by side. */
  public int across() {
    return cover(columns, width());
  }

  public int count() {
    return across() * cover(rows, height);
  }

  /** A tile's shuffled places are rotated by its number times this, over 256. */
  public int turnFactor() {
    return TURN_FACTOR;
  }

  /** Where the shuffle puts each place. */
  public List<Integer> shuffled() {
    return IntStream.of(shuffled).boxed().toList();
  }

  /** The reverse of that. */
  public List<Integer> sources() {
    return IntStream.of(sources).boxed().toList();
  }

  /** The bits of a {@link #mark}. */
  int markBits() {
    return Bits.width(Math.max(across(), count() / across()));
  }

  /**
   * A value for each tile, such that those of a rectangle of tiles add up to the product of two
   * differences of its edges, and so never to 0.
   */
  int mark(int tile) {
    int x = tile % across();
    int y = tile / across();
    return GaloisField.of(Math.max(GaloisField.LEAST_BITS, markBits()))
        .multiply(x ^ (x + 1), y ^ (y + 1));
  }

  int numberOf(int channel) {
    int x = channel % columns;
    int y = channel / columns;
    int tile = y / height * across() + x / width();
    return (tile << bits)
        | ((shuffled[y % height * width() + x % width()] + turn(tile)) & (size() - 1));
  }

  /** -1 if the number is spare. */
  int channelOf(int number) {
    int tile = number >> bits;
    int place = sources[(number - turn(tile)) & (size() - 1)];
    int x = tile % across() * width() + place % width();
    int y = tile / across() * height + place / width();
    return x < columns && y < rows ? y * columns + x : -1;
  }

  private static int turn(int tile) {
    return (tile * TURN_FACTOR) >> MOST_BITS;
  }

  private static int cover(int length, int step) {
    return (length + step - 1) / step;
  }
}
