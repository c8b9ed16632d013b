package squats.io.recording;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import squats.util.Names;

/**
 * How a column of times rises, as judged from its first rows. Even runs with jumps between them
 * count as even.
 *
 * @param step from one row to the next; 0 if the rows are uneven
 * @param slack how far a step may differ from that, and still be no jump
 * @param suggestion a step to resample at
 * @param mean the mean step between jumps, which times of few digits give better than any one step
 * @param doubt the share by which that mean may be off
 */
record TimeSteps(double step, double slack, double suggestion, double mean, double doubt) {
  private static final int CONVINCING_JUMPS = 3;
  private static final int MOST_DIGITS = 9;
  private static final int MOST_JUMPS_IN_A_ROW = 2;
  private static final double MOST_SUGGESTED_SAMPLES = 1e7;

  /** Times that are uneven, or not known. */
  static TimeSteps uneven(double suggestion) {
    return new TimeSteps(0, 0, suggestion, 0, 0);
  }

  /**
   * @param grain the unit of the times' last digit
   */
  static TimeSteps of(double[] times, double grain) {
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return uneven(1);
    }
    double span = times[steps.length] - times[0];
    double finest =
        Math.max(
            DoubleStream.of(steps).filter(step -> step > 0).findFirst().orElse(1),
            span / MOST_SUGGESTED_SAMPLES);
    double suggestion = divisor(steps, span).orElse(Double.isFinite(finest) ? rounded(finest) : 1);
    double median = steps[steps.length / 2];
    if (median > 0
        && DoubleStream.of(steps).filter(step -> Math.abs(step - median) <= 0.2 * median).count()
            >= 0.6 * steps.length) {
      double reach = Math.max(median / 2, grain < 0.75 * median ? 1.01 * grain : 0);
      DoubleSummaryStatistics usual =
          DoubleStream.of(steps)
              .filter(step -> Math.abs(step - median) <= reach)
              .summaryStatistics();
      long runs = steps.length - usual.getCount() + 1;
      return new TimeSteps(
          median,
          reach,
          suggestion,
          usual.getAverage(),
          (double) runs * (usual.getMax() - usual.getMin()) / usual.getSum());
    }
    // Times that jitter, or are written with too few digits, still keep close to a straight line.
    double mean = span / steps.length;
    DoubleSummaryStatistics off =
        IntStream.range(0, times.length)
            .mapToDouble(i -> times[i] - times[0] - i * mean)
            .summaryStatistics();
    double slack = Math.max(0.45 * mean, 1.01 * grain);
    double spread = off.getMax() - off.getMin();
    return mean > 0 && spread <= slack
        ? new TimeSteps(mean, Math.max(slack, mean / 2), suggestion, mean, spread / span)
        : uneven(suggestion);
  }

  /**
   * The rows in a second, in the fewest digits that the times allow, if their unit is so many
   * seconds.
   */
  OptionalDouble rate(double seconds) {
    double rate = 1 / (mean * seconds);
    return IntStream.rangeClosed(1, MOST_DIGITS)
        .filter(
            digits ->
                even()
                    && Double.isFinite(rate)
                    && (digits == MOST_DIGITS
                        || Math.abs(Names.rounded(rate, digits) - rate) <= doubt * rate))
        .mapToDouble(digits -> Names.rounded(rate, digits))
        .findFirst();
  }

  /** The step that divides all, if they are whole, and it is near the least of them. */
  private static OptionalDouble divisor(double[] steps, double span) {
    boolean whole =
        DoubleStream.of(steps)
            .allMatch(step -> step >= 0 && step < 0x1p53 && step == Math.rint(step));
    double divisor =
        whole
            ? (double)
                DoubleStream.of(steps)
                    .mapToLong(step -> (long) step)
                    .reduce(0, ArithmeticUtils::gcd)
            : 0;
    return DoubleStream.of(steps)
        .filter(step -> step > 0)
        .limit(1)
        .filter(least -> least <= 10 * divisor && span / divisor <= (double) Resampled.MOST_SAMPLES)
        .map(least -> divisor)
        .findFirst();
  }

  /** Without the digits that subtracting two times leaves behind. */
  static double rounded(double step) {
    return Names.rounded(step, 6);
  }

  boolean even() {
    return step > 0;
  }

  /** Why the time is refused, and the ways out. */
  String refusal(String evidence) {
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
    private long jumps;
    private double sample = Double.NaN;
    private double beforeJumps = Double.NaN;
    private boolean onlyChanges = true;

    /** Takes the next row's time and one of its samples, and says whether the time jumped there. */
    boolean jumps(double time, double value) {
      gap = time - last;
      last = time;
      boolean jumped = Math.abs(gap - step) > slack;
      inARow = jumped ? inARow + 1 : 0;
      if (jumped) {
        onlyChanges &= gap > 0 && (jumps++ == 0 || sample == beforeJumps);
        beforeJumps = sample;
      }
      onlyChanges &= value != sample;
      sample = value;
      return jumped;
    }

    /**
     * At the end: why the jumps are no gaps between records. They are quiet times if no value ever
     * repeats, yet all runs end on the same one.
     */
    Optional<String> finalFault() {
      return onlyChanges && jumps >= CONVINCING_JUMPS
          ? Optional.of(refusal(": a row seems to be written only when the value changes"))
          : Optional.empty();
    }

    /** After a jump: why it cannot be one between even runs, unless the last digit explains it. */
    Optional<String> fault(double grain) {
      boolean uneven = (gap > 0 && gap < step) || inARow > MOST_JUMPS_IN_A_ROW;
      return uneven && Math.abs(gap - step) > 1.01 * grain && Double.isFinite(gap)
          ? Optional.of(
              refusal(
                  ": this one comes "
                      + Names.number(rounded(gap))
                      + " after the last, and most come after "
                      + Names.number(rounded(step))))
          : Optional.empty();
    }
  }
}
