package squats.devices.array;

import java.util.Optional;
import java.util.stream.IntStream;
import squats.hardware.rtl.Verilog;
import squats.model.encode.RegisterStream;
import squats.util.Bits;
import squats.util.SplitMix64;

/**
 * Random clocks for an array's checks: mostly a few hits, at times none, a crowd or every channel.
 */
final class RandomHits {
  private static final int LARGEST_CROWD = 4096;

  private final ArrayHardware core;
  private final SplitMix64 random;

  /** It starts just before the wrap. */
  private long number = RegisterStream.TIME_MASK - 40;

  private Optional<ArrayVectors.Inputs> last = Optional.empty();

  RandomHits(ArrayHardware core, long seed) {
    this.core = core;
    random = new SplitMix64(seed);
  }

  /** The next clock. At the far end, some have only a few wires high, or one wrong. */
  ArrayVectors.Inputs next() {
    return next(number());
  }

  ArrayVectors.Inputs next(long clock) {
    ArrayVectors.Inputs inputs =
        last.filter(any -> core.readout().held() && random.below(3) == 0)
            .map(same -> again(clock, same))
            .orElseGet(() -> fresh(clock));
    last = Optional.of(inputs);
    return inputs;
  }

  /** Held hits stay. At the far end, one wire may change all the same. */
  private ArrayVectors.Inputs again(long clock, ArrayVectors.Inputs same) {
    long[] wires = same.wires().clone();
    Bits.flip(wires, random.below(core.wires()), core.readout().far() ? random.below(2) : 0);
    return new ArrayVectors.Inputs(clock, same.hits(), same.mask(), wires);
  }

  private ArrayVectors.Inputs fresh(long clock) {
    int[] hits = hits();
    if (!core.readout().far()) {
      return ArrayVectors.Inputs.of(core.model(), clock, hits, mask(hits));
    }
    long[] wires =
        random.below(2) == 0
            ? wires()
            : new Verilog()
                .ones(
                    core.wires(),
                    random.distinct(
                        Math.min(core.wires(), random.below(2) * random.below(4)), core.wires()));
    return new ArrayVectors.Inputs(clock, hits, new int[0], wires);
  }

  /** The next clock's number; some steps are long, so that every bit moves. */
  private long number() {
    number +=
        1
            + (random.below(4) == 0
                ? random.next() >>> (Long.SIZE - RegisterStream.TIME_BITS + 2)
                : 0);
    return number;
  }

  private int[] hits() {
    int k = core.design().events();
    int sort = random.below(64);
    if (sort == 0) {
      return IntStream.range(0, core.channels()).toArray();
    }
    int count =
        sort < 8
            ? 0
            : sort < 16
                ? k
                : 1
                    + random.below(
                        sort < 60
                            ? Math.min(LARGEST_CROWD, 3 * k)
                            : Math.min(LARGEST_CROWD, core.wires()));
    return random.distinct(Math.min(count, core.channels()), core.channels());
  }

  /** Some of the hits and at times another channel, if the design has the port. */
  private int[] mask(int[] hits) {
    return core.masks()
        ? IntStream.concat(
                IntStream.of(hits).filter(hit -> random.below(4) == 0),
                IntStream.of(random.below(4 * core.channels()))
                    .filter(channel -> channel < core.channels()))
            .distinct()
            .sorted()
            .toArray()
        : new int[0];
  }

  /** The wires of random hits; at times with one wire wrong. */
  long[] wires() {
    long[] wires = core.model().encode(hits());
    if (random.below(6) == 0) {
      int wire = random.below(core.wires());
      wires[wire / Long.SIZE] ^= 1L << wire;
    }
    return wires;
  }

  int below(int bound) {
    return random.below(bound);
  }
}
