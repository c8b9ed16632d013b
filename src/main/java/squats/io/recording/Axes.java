package squats.io.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import squats.io.text.Cells;
import squats.io.text.Radix;
import squats.util.Names;

/**
 * The numeric columns that count time or rows, or mark the trigger.
 *
 * @param columns their indexes, from 0
 * @param clock the index of one that rises evenly, or -1
 * @param origin the clock's first value
 * @param step by how much the clock rises
 */
record Axes(List<Integer> columns, int clock, double origin, double step) {
  static final Axes NONE = new Axes(List.of(), -1, 0, 0);

  private static final int CONVINCING_ROWS = 16;

  static Axes find(Head head, Block block, Headings headings, int start) {
    Cells cells = block.dialect().cells();
    List<Integer> numeric = block.numeric();
    List<Integer> rows =
        IntStream.range(start, head.lines().size())
            .filter(i -> block.fits(block.dialect().shape(cells.split(head.lines().get(i)))))
            .boxed()
            .toList();
    List<Integer> found = new ArrayList<>();
    Axes clock = NONE;
    for (int column : numeric) {
      String name = headings.name(column);
      boolean leading =
          found.size() == numeric.indexOf(column)
              && (found.isEmpty() || found.size() + 1 < numeric.size());
      boolean suggested =
          headings.named()
              && (Words.axis(name)
                  || headings.unit(column).matches("(?i)\\W?([mun]?s|seconds?)\\W?"));
      if (suggested || (leading && !headings.named() && block.shape().indexOf(Dialect.DATE) < 0)) {
        double[] values =
            rows.stream()
                .mapToDouble(
                    i ->
                        block
                            .dialect()
                            .value(cells.split(head.lines().get(i)), column, Radix.DECIMAL))
                .filter(Double::isFinite)
                .toArray();
        boolean even = values.length >= (suggested ? 2 : 3) && even(values);
        if (even
            || Words.neverSamples(name)
            || (values.length >= (suggested ? 2 : CONVINCING_ROWS) && rises(values))) {
          found.add(column);
          double step = usualStep(values);
          clock =
              step > 0 && clock.clock < 0 ? new Axes(List.of(), column, values[0], step) : clock;
        }
      }
    }
    if (found.size() < numeric.size()) {
      return new Axes(found, clock.clock, clock.origin, clock.step);
    }
    if (headings.names().size() > block.shape().length()) {
      throw head.refuse(
          start,
          "only time or an index is numeric; "
              + Names.quote(headings.name(block.shape().length()))
              + " has no values");
    }
    int other = block.shape().indexOf(Dialect.TEXT, numeric.get(0));
    String beside = other < 0 ? "" : cells.split(head.lines().get(start)).text(other);
    if (other >= 0 && !Words.unit(beside)) {
      throw head.refuse(
          start,
          "only time or an index is numeric; "
              + Names.quote(beside)
              + " is not a number. For hex digits give --radix hex");
    }
    return NONE;
  }

  /** Whether the values rise in like steps, but for new records that start where the first did. */
  static boolean even(double[] values) {
    double step = values[1] - values[0];
    long restarts = IntStream.range(1, values.length).filter(i -> values[i] == values[0]).count();
    return step > 0
        && 3 * (restarts + 1) <= Math.max(3, values.length)
        && IntStream.range(1, values.length)
            .allMatch(
                i ->
                    values[i] == values[0]
                        || Math.abs(values[i] - values[i - 1] - step) <= 0.2 * step);
  }

  /** The step between most rows, or 0 if there is none. */
  private static double usualStep(double[] values) {
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .sorted()
            .toArray();
    double median = steps.length == 0 ? 0 : steps[steps.length / 2];
    return Arrays.stream(steps).filter(step -> Math.abs(step - median) <= 0.2 * median).count()
            >= 0.6 * steps.length
        ? median
        : 0;
  }

  private static boolean rises(double[] values) {
    long up = IntStream.range(1, values.length).filter(i -> values[i] > values[i - 1]).count();
    return up >= 0.95 * (values.length - 1);
  }
}
