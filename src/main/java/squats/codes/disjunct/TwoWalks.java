package squats.codes.disjunct;

import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import squats.model.array.WireMap;
import squats.util.Bits;

/**
 * Finds channels with some low wires without trying every value of a digit. Either the digits'
 * wires are all high, or the check blocks have a miss fewer and give the digits.
 */
final class TwoWalks implements WireMap.Finder {
  private final BlockWiring map;
  private final DigitWalk byDigits;
  private final int[] word;
  private @Nullable Checks checks;

  /** {@code weights} turn the first checks' values into each digit. */
  private record Checks(DigitWalk walk, int[][] weights, long[] wires) {}

  TwoWalks(BlockWiring map) {
    this.map = map;
    byDigits = new DigitWalk(map, false);
    word = new int[map.wires()];
  }

  @Override
  public void find(long[] wires, int misses, IntConsumer possible) {
    byDigits.find(wires, misses, possible);
    if (misses > 0) {
      Checks alone = Objects.requireNonNullElseGet(checks, this::prepare);
      checks = alone;
      int first = map.starts[map.digits.length];
      Bits.copy(wires, first, alone.wires(), 0, map.wires() - first);
      alone
          .walk()
          .find(
              alone.wires(),
              misses - 1,
              number -> {
                int channel = channelOf(number, alone.weights());
                if (channel >= 0 && missesADigit(channel, wires, misses)) {
                  possible.accept(channel);
                }
              });
    }
  }

  private Checks prepare() {
    BlockWiring alone = map.checksAlone();
    int digits = map.digits.length;
    return new Checks(
        new DigitWalk(alone, true),
        IntStream.range(0, digits)
            .mapToObj(
                digit ->
                    IntStream.range(0, digits).map(check -> alone.weight(check, digit)).toArray())
            .toArray(int[][]::new),
        new long[Bits.longs(alone.wires())]);
  }

  /** -1 if there is none. */
  private int channelOf(int number, int[][] weights) {
    int channel = 0;
    for (int digit = weights.length - 1; digit >= 0; digit--) {
      int value = 0;
      for (int check = 0, rest = number;
          check < weights.length;
          check++, rest /= map.field.size()) {
        value =
            map.field.plus(value, map.field.times(weights[digit][check], rest % map.field.size()));
      }
      if (value >= map.digits[digit]) {
        return -1;
      }
      channel = channel * map.digits[digit] + value;
    }
    return channel < map.channels ? channel : -1;
  }

  private boolean missesADigit(int channel, long[] wires, int most) {
    int low = 0;
    int blocks = map.wiresOf(channel, word);
    for (int block = 0; block < blocks && (low > 0 || block < map.digits.length); block++) {
      low += Bits.get(wires, word[block]) ? 0 : 1;
    }
    return low > 0 && low <= most;
  }
}
