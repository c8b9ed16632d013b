package squats.codes.syndrome;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import squats.util.Bits;
import squats.util.GaloisField;
import squats.util.Span;
import squats.util.SplitMix64;

/**
 * The bits of further power sums that keep more than k channels from passing for k or fewer.
 *
 * @param rate the chance that a random larger set does, of all channels, of the lower half of the
 *     numbers, or of one tile's
 * @param room how many channels elimination may choose from, and still have equations to spare
 */
record CheckBits(List<Term> terms, double rate, int room) {
  static final double RATE = 1e-6;
  private static final int SPARE_EQUATIONS = 24;

  /** The wires' rank is found on so many channels. */
  private static final int SAMPLE = 4096;

  /** A bit of the sum of a power. Public for the templates. */
  public record Term(int power, int bit) {}

  /** Some channels, and how many independent equations the wires give for them. */
  private record Group(int channels, int[] numbers, Span span) {
    Group(int channels, int[] numbers) {
      this(channels, numbers, new Span(numbers.length));
    }

    boolean add(IntUnaryOperator value, int bit) {
      long[] wire = new long[Bits.longs(numbers.length)];
      for (int n = 0; n < numbers.length; n++) {
        Bits.flip(wire, n, value.applyAsInt(numbers[n]) >> bit & 1);
      }
      return span.add(wire);
    }

    boolean exact() {
      return span.rank() == channels;
    }

    /** The sets of up to k that have the right parity, among all values of the other wires. */
    double rate(int events) {
      double sets = 1;
      double sum = 1;
      for (int count = 1; count <= events; count++) {
        sets *= (double) Math.max(0, channels - count + 1) / count;
        sum += sets;
      }
      return exact() ? 0 : Math.scalb(sum, 1 - span.rank());
    }
  }

  /** As few as reach the rate. A bit that follows from earlier ones is passed over. */
  static CheckBits of(Tiles tiles, int channels, int events, double wanted) {
    GaloisField field = GaloisField.of(tiles.fieldBits());
    Group all =
        new Group(
            channels,
            IntStream.of(new SplitMix64(1).distinct(Math.min(SAMPLE, channels), channels))
                .map(tiles::numberOf)
                .toArray());
    int[] first =
        IntStream.range(0, tiles.size()).filter(number -> tiles.channelOf(number) >= 0).toArray();
    Group tile = new Group(first.length, first);
    // Just past a power of two, nearly all sets lie in that half, where the wires tell less apart.
    int middle = 1 << (field.bits() - 1);
    Group half =
        new Group(
            (int) IntStream.range(0, middle).filter(number -> tiles.channelOf(number) >= 0).count(),
            IntStream.of(all.numbers()).filter(number -> number < middle).toArray());
    List<Group> groups = List.of(all, half, tile);
    Map<Integer, Integer> powers = new HashMap<>();
    groups.forEach(
        group -> {
          group.add(number -> 1, 0);
          IntStream.of(group.numbers()).forEach(number -> powers.put(number, number));
        });
    List<Term> terms = new ArrayList<>();
    DoubleSupplier rate =
        () -> groups.stream().mapToDouble(group -> group.rate(events)).max().orElseThrow();
    for (int power = 1; power < 2 * events || rate.getAsDouble() > wanted; power += 2) {
      for (int bit = 0;
          bit < field.bits() && (power < 2 * events || rate.getAsDouble() > wanted);
          bit++) {
        IntUnaryOperator value = number -> Objects.requireNonNull(powers.get(number));
        boolean helps = false;
        for (Group group : groups) {
          helps |= group.add(value, bit);
        }
        if (helps && power > 2 * events) {
          terms.add(new Term(power, bit));
        }
      }
      powers.replaceAll((number, value) -> field.multiply(value, field.multiply(number, number)));
    }
    return new CheckBits(
        terms,
        rate.getAsDouble(),
        all.exact()
            ? channels
            : Math.max(0, (tile.exact() ? all : tile).span().rank() - SPARE_EQUATIONS));
  }
}
