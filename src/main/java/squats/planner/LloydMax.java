package squats.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import squats.util.Sorted;

/**
 * Fits levels to the samples on one side of zero, for a small squared error. It splits the worst
 * cell until there are enough, and then takes Lloyd's steps: each value moves to the mean of its
 * cell, and each edge to the middle between two values.
 */
public final class LloydMax {
  private static final int MOST_STEPS = 20_000;

  private final double[] samples;
  private final double[] sums;
  private final double[] squares;

  /**
   * Cell n has the samples from {@code starts[n]} up to {@code starts[n + 1]}. Cell 0 is that of
   * zero, and its value stays.
   */
  private final List<Integer> starts = new ArrayList<>();

  private LloydMax(double[] sorted, int count, boolean withZero) {
    samples = sorted;
    sums = new double[sorted.length + 1];
    squares = new double[sorted.length + 1];
    for (int i = 0; i < sorted.length; i++) {
      sums[i + 1] = sums[i] + sorted[i];
      squares[i + 1] = squares[i] + sorted[i] * sorted[i];
    }
    starts.addAll(
        count == 0 || sorted.length == 0
            ? List.of(0, sorted.length)
            : List.of(0, 0, sorted.length));
    while (levels() < count && splitWorst()) {
      settle(withZero, 2);
    }
    settle(withZero, MOST_STEPS);
  }

  /**
   * The values of at most {@code count} levels, rising. None is zero, and there are never more than
   * different samples.
   *
   * @param withZero whether a further level, fixed at zero, takes the samples nearest to it
   */
  public static double[] values(double[] samples, int count, boolean withZero) {
    double[] below = DoubleStream.of(samples).filter(x -> x < 0).map(x -> -x).sorted().toArray();
    double[] above = DoubleStream.of(samples).filter(x -> x > 0).sorted().toArray();
    int share = below.length == 0 ? 0 : count;
    if (below.length > 0 && above.length > 0) {
      LloydMax low = new LloydMax(below, count / 2, withZero);
      LloydMax high = new LloydMax(above, count / 2, withZero);
      // A side's error falls with the square of its levels.
      double lowWeight = low.error() * Math.pow(low.levels(), 2);
      double highWeight = high.error() * Math.pow(high.levels(), 2);
      int least = highWeight == 0 ? count - high.levels() : 1;
      share =
          lowWeight == 0
              ? low.levels()
              : IntStream.range(least, count)
                  .boxed()
                  .min(
                      Comparator.comparingDouble(
                          n -> lowWeight / n / n + highWeight / (count - n) / (count - n)))
                  .orElseThrow();
    }
    LloydMax low = new LloydMax(below, share, withZero);
    LloydMax high = new LloydMax(above, count - low.levels(), withZero);
    return DoubleStream.concat(low.means().map(x -> -x), high.means()).sorted().toArray();
  }

  private int levels() {
    return starts.size() - 2;
  }

  private DoubleStream means() {
    return IntStream.rangeClosed(1, levels()).mapToDouble(this::mean);
  }

  /** The mean of a cell, which rounding in the sums cannot move outside it. */
  private double mean(int cell) {
    int from = starts.get(cell);
    int to = starts.get(cell + 1);
    return cell == 0
        ? 0
        : Math.max(samples[from], Math.min(samples[to - 1], (sums[to] - sums[from]) / (to - from)));
  }

  private double error() {
    return IntStream.rangeClosed(0, levels()).mapToDouble(this::error).sum();
  }

  private double error(int cell) {
    int from = starts.get(cell);
    int to = starts.get(cell + 1);
    return from == to || (cell > 0 && samples[from] == samples[to - 1])
        ? 0
        : Math.max(
            Double.MIN_NORMAL, squares[to] - squares[from] - (sums[to] - sums[from]) * mean(cell));
  }

  private boolean splitWorst() {
    Optional<Integer> worst =
        IntStream.rangeClosed(1, levels())
            .boxed()
            .filter(cell -> error(cell) > 0)
            .max(Comparator.comparingDouble(this::error));
    worst.ifPresent(
        cell ->
            starts.add(
                cell + 1,
                Sorted.atOrBelow(
                    samples,
                    Math.min(mean(cell), Math.nextDown(samples[starts.get(cell + 1) - 1])))));
    return worst.isPresent();
  }

  private void settle(boolean withZero, int steps) {
    boolean moved = true;
    for (int step = 0; moved && step < steps; step++) {
      moved = false;
      for (int cell = withZero ? 1 : 2; cell <= levels(); cell++) {
        int start = Sorted.atOrBelow(samples, (mean(cell - 1) + mean(cell)) / 2);
        if (start != starts.get(cell)
            && start > starts.get(cell - 1)
            && start < starts.get(cell + 1)) {
          starts.set(cell, start);
          moved = true;
        }
      }
    }
  }
}
