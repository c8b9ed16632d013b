package squats.codes.disjunct;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import squats.model.array.WireMap;

/**
 * Finds the possible channels by their digits. Each digit can only be one of the high wires of its
 * block, so the work follows the hits. The lowest digit's values are tried 64 at a time.
 */
final class DigitWalk implements WireMap.Finder {
  /** So many checks are made with no branch between them, since each alone rules out too few. */
  private static final int CHECKS_AT_ONCE = 3;

  private final BlockWiring map;
  private final SmallField field;
  private final int checks;
  private final int size;
  private final int atOnce;
  private final int[] spans;

  /** For each block, the values whose wires are high, and how many there are. */
  private final int[][] high;

  private final int[] counts;

  /** For each digit, what the digits above it add to each check. */
  private final int[][] sums;

  /** For a check and what the other digits add to it: which of the lowest digit's values pass. */
  private final long[] passing;

  private IntConsumer possible = channel -> {};

  /** The lowest digit's values that are being tried: the place of the first, and a bit for each. */
  private int first;

  private long tried;

  DigitWalk(BlockWiring map) {
    this.map = map;
    field = map.field;
    checks = map.layout.checks();
    size = field.size();
    atOnce = Math.min(checks, CHECKS_AT_ONCE);
    spans = IntStream.range(0, map.digits.length).map(map.layout::span).toArray();
    high =
        IntStream.range(0, map.layout.blocks())
            .mapToObj(block -> new int[map.layout.size(block)])
            .toArray(int[][]::new);
    counts = new int[high.length];
    sums = new int[map.digits.length][checks];
    passing = new long[checks * size];
  }

  @Override
  public void find(long[] wires, IntConsumer listener) {
    possible = listener;
    sortIntoBlocks(wires);
    for (first = 0; first < counts[0]; first += Long.SIZE) {
      int width = Math.min(Long.SIZE, counts[0] - first);
      tried = -1L >>> (Long.SIZE - width);
      tabulate(width);
      if (spans.length == 1) {
        emit(0, tried);
      } else {
        walk(spans.length - 1, 0);
      }
    }
  }

  private void sortIntoBlocks(long[] wires) {
    Arrays.fill(counts, 0);
    int block = 0;
    for (int part = 0; part < wires.length; part++) {
      for (long rest = wires[part]; rest != 0; rest &= rest - 1) {
        int wire = Long.SIZE * part + Long.numberOfTrailingZeros(rest);
        while (wire >= map.starts[block + 1]) {
          block++;
        }
        high[block][counts[block]++] = wire - map.starts[block];
      }
    }
  }

  private void tabulate(int width) {
    Arrays.fill(passing, 0);
    for (int n = 0; n < width; n++) {
      char[] back = map.backSteps[high[0][first + n]];
      for (int check = 0; check < checks; check++) {
        int[] values = high[spans.length + check];
        for (int i = counts[spans.length + check] - 1; i >= 0; i--) {
          passing[check * size + field.plus(back[check], values[i])] |= 1L << n;
        }
      }
    }
  }

  private void walk(int digit, int base) {
    int[] above = sums[digit];
    for (int n = 0; n < counts[digit]; n++) {
      int value = high[digit][n];
      char[] step = map.steps[digit][value];
      if (digit > 1) {
        int[] below = sums[digit - 1];
        for (int check = 0; check < checks; check++) {
          below[check] = field.plus(above[check], step[check]);
        }
        walk(digit - 1, base + value * spans[digit]);
      } else {
        emit(base + value * spans[1], survivors(above, step));
      }
    }
  }

  private long survivors(int[] above, char[] step) {
    long left = tried;
    int check = 0;
    for (; check < atOnce; check++) {
      left &= passing[check * size + field.plus(above[check], step[check])];
    }
    for (; left != 0 && check < checks; check++) {
      left &= passing[check * size + field.plus(above[check], step[check])];
    }
    return left;
  }

  private void emit(int base, long values) {
    for (long rest = values; rest != 0; rest &= rest - 1) {
      int channel = base + high[0][first + Long.numberOfTrailingZeros(rest)];
      if (channel < map.channels) {
        possible.accept(channel);
      }
    }
  }
}
