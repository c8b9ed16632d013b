package squats.codes.disjunct;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import squats.model.array.WireMap;
import squats.util.Bits;

/**
 * Finds the possible channels by their digits. Each digit can only be one of the high wires of its
 * block, unless a miss is spent on it, so the work follows the hits. The lowest digit's values are
 * tried 64 at a time.
 */
final class DigitWalk implements WireMap.Finder {
  /** So many checks are made with no branch between them, since each alone rules out too few. */
  private static final int CHECKS_AT_ONCE = 3;

  private final BlockWiring map;
  private final SmallField field;
  private final int checks;
  private final int size;
  private final int[] spans;

  /** Each wire's block. */
  private final int[] blocks;

  /** The high wires, rising, and where each block's start among them. */
  private final int[] high;

  private final int[] firstHigh;

  /** For each digit, what the digits above it add to each check. */
  private final int[][] sums;

  /** For a check and what the other digits add to it: which of the lowest digit's values pass. */
  private final long[] passing;

  /**
   * The lowest digit's values that are being tried, a bit for each, and for those whose wire is
   * high.
   */
  private final int[] lowest = new int[Long.SIZE];

  private long tried;
  private long triedHigh;
  private long[] wires = {};
  private IntConsumer possible = channel -> {};

  /** Whether a digit's wire may be one of the misses. */
  private final boolean loose;

  DigitWalk(BlockWiring map, boolean loose) {
    this.map = map;
    this.loose = loose;
    field = map.field;
    checks = map.layout.checks();
    size = field.size();
    spans = IntStream.range(0, map.digits.length).map(map.layout::span).toArray();
    blocks = new int[map.wires()];
    for (int block = 0; block < map.layout.blocks(); block++) {
      Arrays.fill(blocks, map.starts[block], map.starts[block + 1], block);
    }
    high = new int[map.wires()];
    firstHigh = new int[spans.length + 1];
    sums = new int[spans.length][checks];
    passing = new long[checks * size];
  }

  @Override
  public void find(long[] state, int misses, IntConsumer listener) {
    wires = state;
    possible = listener;
    int count = listHigh();
    if (misses == 0 && lone()) {
      return;
    }
    boolean strict = misses == 0 || !loose;
    int values = strict ? firstHigh[1] : map.digits[0];
    for (int first = 0; first < values; first += Long.SIZE) {
      int width = Math.min(Long.SIZE, values - first);
      tried = -1L >>> (Long.SIZE - width);
      triedHigh = strict ? tried : tried & wires[first / Long.SIZE];
      Arrays.fill(passing, 0);
      for (int n = 0; n < width; n++) {
        lowest[n] = strict ? high[first + n] : first + n;
        tabulate(n, count);
      }
      if (spans.length == 1) {
        emit(0, misses == 0 ? triedHigh : tried);
      } else {
        walk(spans.length - 1, 0, misses);
      }
    }
  }

  private int listHigh() {
    int count = 0;
    for (int part = 0; part < wires.length; part++) {
      for (long rest = wires[part]; rest != 0; rest &= rest - 1) {
        high[count++] = Long.SIZE * part + Long.numberOfTrailingZeros(rest);
      }
    }
    for (int digit = 1; digit <= spans.length; digit++) {
      int end = map.starts[digit];
      int below = end % Long.SIZE == 0 ? 0 : Long.bitCount(wires[end / Long.SIZE] << -end);
      for (int part = 0; part < end / Long.SIZE; part++) {
        below += Long.bitCount(wires[part]);
      }
      firstHigh[digit] = below;
    }
    return count;
  }

  /** Whether each digit has one value. That channel is then tried alone. */
  private boolean lone() {
    int channel = 0;
    for (int digit = 0; digit < spans.length; digit++) {
      if (firstHigh[digit + 1] != digit + 1) {
        return false;
      }
      channel += (high[digit] - map.starts[digit]) * spans[digit];
    }
    boolean fits = channel < map.channels;
    for (int check = 0; check < checks; check++) {
      int sum = 0;
      for (int digit = 0; digit < spans.length; digit++) {
        sum = field.plus(sum, map.steps[digit][high[digit] - map.starts[digit]][check]);
      }
      fits &= Bits.get(wires, map.starts[spans.length + check] + sum);
    }
    if (fits) {
      possible.accept(channel);
    }
    return true;
  }

  private void tabulate(int n, int count) {
    char[] back = map.backSteps[lowest[n]];
    int firstCheck = map.starts[spans.length];
    for (int i = firstHigh[spans.length]; i < count; i++) {
      int check = blocks[high[i]] - spans.length;
      int row = check * size;
      passing[row + field.plus(back[check], high[i] - firstCheck - row)] |= 1L << n;
    }
  }

  private void walk(int digit, int base, int spare) {
    int start = map.starts[digit];
    int[] above = sums[digit];
    boolean strict = spare == 0 || !loose;
    int values = strict ? firstHigh[digit + 1] - firstHigh[digit] : map.digits[digit];
    for (int n = 0; n < values; n++) {
      int value = strict ? high[firstHigh[digit] + n] - start : n;
      int left = strict || Bits.get(wires, start + value) ? spare : spare - 1;
      char[] step = map.steps[digit][value];
      if (digit > 1) {
        int[] below = sums[digit - 1];
        for (int check = 0; check < checks; check++) {
          below[check] = field.plus(above[check], step[check]);
        }
        walk(digit - 1, base + value * spans[digit], left);
      } else {
        emit(
            base + value * spans[1],
            left == 0 ? survivors(above, step) : survivors(above, step, left));
      }
    }
  }

  private long survivors(int[] above, char[] step) {
    long left = triedHigh;
    for (int check = 0; check < checks && (check < CHECKS_AT_ONCE || left != 0); check++) {
      left &= passing[check * size + field.plus(above[check], step[check])];
    }
    return left;
  }

  /** The values with at most one miss, or two. */
  private long survivors(int[] above, char[] step, int misses) {
    long none = triedHigh;
    long one = tried;
    long two = misses > 1 ? tried : 0;
    for (int check = 0; check < checks && (one | two) != 0; check++) {
      long passes = passing[check * size + field.plus(above[check], step[check])];
      two = misses > 1 ? (two & passes) | one : 0;
      one = (one & passes) | none;
      none &= passes;
    }
    return one | two;
  }

  private void emit(int base, long values) {
    for (long rest = values; rest != 0; rest &= rest - 1) {
      int channel = base + lowest[Long.numberOfTrailingZeros(rest)];
      if (channel < map.channels) {
        possible.accept(channel);
      }
    }
  }
}
