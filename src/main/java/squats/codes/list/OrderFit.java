package squats.codes.list;

import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.model.design.Adc;
import squats.model.design.Settings;
import squats.model.family.Kind;
import squats.util.Bits;

/**
 * Finds the orders with which a recording takes the fewest bits, from the histograms of its steps
 * and gaps.
 */
final class OrderFit implements Kind.Tuner {
  /** A longer gap is cut by the end of any frame that the planner tries. */
  private static final int LONGEST_GAP = 1 << 16;

  private final Orders usual;
  private final long[] steps;
  private final long[] gaps = new long[LONGEST_GAP];
  private long next;
  private int previous;

  OrderFit(Adc adc) {
    usual = Orders.of(Settings.empty(""), adc);
    steps = new long[1 << adc.codeBits()];
    previous = adc.zero();
  }

  @Override
  public void add(long at, int code) {
    if (at > next) {
      gaps[(int) Math.min(LONGEST_GAP - 1, at - next)]++;
    }
    steps[usual.folded(previous, code)]++;
    previous = code;
    next = at + 1;
  }

  @Override
  public Settings tuned(Settings settings) {
    int bits = usual.codeBits();
    long runs = LongStream.of(gaps).sum();
    Orders forGaps =
        best(
            IntStream.rangeClosed(0, Bits.width(LONGEST_GAP - 1))
                .mapToObj(order -> new Orders(bits, order, 0, 0)),
            gaps,
            Orders::gapLength,
            0);
    Orders all =
        best(
            IntStream.rangeClosed(0, bits)
                .boxed()
                .flatMap(
                    order ->
                        IntStream.rangeClosed(0, bits - order)
                            .mapToObj(zeros -> new Orders(bits, forGaps.gap(), order, zeros))),
            steps,
            Orders::stepLength,
            runs);
    return settings
        .with(Orders.GAP, all.gap())
        .with(Orders.STEP, all.step())
        .with(Orders.END, all.endZeros());
  }

  private static Orders best(
      Stream<Orders> choices, long[] counts, ToIntBiFunction<Orders, Integer> length, long ends) {
    int[] seen = IntStream.range(0, counts.length).filter(n -> counts[n] > 0).toArray();
    return choices
        .map(
            orders ->
                Map.entry(
                    orders,
                    ends * orders.endLength()
                        + IntStream.of(seen)
                            .mapToLong(n -> counts[n] * length.applyAsInt(orders, n))
                            .sum()))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }
}
