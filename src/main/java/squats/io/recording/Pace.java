package squats.io.recording;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import squats.util.Names;

/**
 * How a column of times rises, as judged from its first rows. Even runs with jumps between them
 * count as even.
 *
 * @param step from one row to the next; 0 if the rows are uneven
 * @param slack how far a step may differ from that, and still be no jump
 * @param suggestion a step to resample at
 */
record Pace(double step, double slack, double suggestion) {
  private static final int MOST_JUMPS_IN_A_ROW = 2;
  private static final double MOST_SUGGESTED_SAMPLES = 1e7;

  /**
   * @param grain the unit of the times' last digit
   */
  static Pace of(double[] times, double grain) {
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return new Pace(0, 0, 1);
    }
    double span = times[steps.length] - times[0];
    double finest =
        Math.max(
            DoubleStream.of(steps).filter(step -> step > 0).findFirst().orElse(1),
            span / MOST_SUGGESTED_SAMPLES);
    double suggestion = Double.isFinite(finest) ? rounded(finest) : 1;
    double median = steps[steps.length / 2];
    if (median > 0
        && DoubleStream.of(steps).filter(step -> Math.abs(step - median) <= 0.2 * median).count()
            >= 0.6 * steps.length) {
      return new Pace(median, median / 2, suggestion);
    }
    // Times that jitter, or are written with too few digits, still keep close to a straight line.
    double mean = span / steps.length;
    DoubleSummaryStatistics off =
        IntStream.range(0, times.length)
            .mapToDouble(i -> times[i] - times[0] - i * mean)
            .summaryStatistics();
    double slack = Math.max(0.45 * mean, 1.01 * grain);
    return new Pace(
        mean > 0 && off.getMax() - off.getMin() <= slack ? mean : 0,
        Math.max(slack, mean / 2),
        suggestion);
  }

  /** Without the digits that subtracting two times leaves behind. */
  static double rounded(double step) {
    return Names.rounded(step, 6);
  }

  boolean even() {
    return step > 0;
  }

  /** Why the time is refused, and the ways out. */
  String uneven(String evidence) {
    return "the rows are not evenly spaced in time"
        + evidence
        + ". Give --resample "
        + Names.number(suggestion)
        + " to take a sample at each such step, or --ignore-time to take one from each row";
  }

  /** Follows the times of a whole file. */
  final class Watch {
    private double last = Double.NaN;
    private double gap;
    private int inARow;

    /** Takes the next row's time, and says whether it jumped there. */
    boolean jumps(double time) {
      gap = time - last;
      last = time;
      boolean jumped = Math.abs(gap - step) > slack;
      inARow = jumped ? inARow + 1 : 0;
      return jumped;
    }

    /** After a jump: why it cannot be one between even runs, unless the last digit explains it. */
    Optional<String> fault(double grain) {
      boolean uneven = (gap > 0 && gap < step) || inARow > MOST_JUMPS_IN_A_ROW;
      return uneven && Math.abs(gap - step) > 1.01 * grain && Double.isFinite(gap)
          ? Optional.of(
              uneven(
                  ": this one comes "
                      + Names.number(rounded(gap))
                      + " after the last, and most come after "
                      + Names.number(rounded(step))))
          : Optional.empty();
    }
  }
}
