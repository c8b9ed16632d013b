package squats.planner;

import java.util.Comparator;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import squats.io.recording.Signal;
import squats.model.adc.RestingLevel;
import squats.util.Sorted;

/**
 * The steps of the baseline where records were joined. A tracker takes a step past the threshold
 * for a pulse, so the threshold should lie above them, as far as that loses no record's pulse.
 *
 * @param steps at each seam, with room for the noise on top
 * @param pulses each record's greatest height over its start
 */
record Seams(double[] steps, double[] pulses) {
  static final Seams NONE = new Seams(new double[0], new double[0]);

  /** A record's level at either end is the median of so many samples. */
  private static final int EDGE = 16;

  private static final int MOST_RECORDS = 1 << 16;

  static Seams of(Signal signal, double noise) {
    long length = signal.recordLength();
    if (length < 4 * EDGE) {
      return NONE;
    }
    DoubleStream.Builder steps = DoubleStream.builder();
    DoubleStream.Builder pulses = DoubleStream.builder();
    signal.feed(
        Stream.generate(() -> new Records(length, steps, pulses))
            .limit(signal.columns().size())
            .toList());
    return new Seams(
        steps.build().map(step -> step + (RestingLevel.DEVIATIONS - 1) * noise).sorted().toArray(),
        pulses.build().sorted().toArray());
  }

  /**
   * The lowest threshold from this one up with the fewest false pulses at seams and lost ones
   * together.
   */
  double threshold(double least) {
    return DoubleStream.concat(
            DoubleStream.of(least), DoubleStream.of(steps).filter(step -> step > least))
        .boxed()
        .min(
            Comparator.comparingLong(
                    (Double threshold) -> past(threshold) + Sorted.atOrBelow(pulses, threshold))
                .thenComparing(Comparator.naturalOrder()))
        .orElse(least);
  }

  /** The seams that can pass a threshold. */
  long past(double threshold) {
    return (long) steps.length - Sorted.atOrBelow(steps, threshold);
  }

  private static final class Records implements DoubleConsumer {
    private final long length;
    private final DoubleConsumer steps;
    private final DoubleConsumer pulses;
    private final double[] edge = new double[EDGE];
    private long samples;
    private double start;
    private double end;
    private double highest;

    Records(long length, DoubleConsumer steps, DoubleConsumer pulses) {
      this.length = length;
      this.steps = steps;
      this.pulses = pulses;
    }

    @Override
    public void accept(double value) {
      long at = samples % length;
      if (samples / length == MOST_RECORDS) {
        return;
      }
      edge[(int) (at % EDGE)] = value;
      highest = at < EDGE ? 0 : Math.max(highest, Math.abs(value - start));
      if (at == EDGE - 1) {
        start = StatUtils.percentile(edge, 50);
        if (samples >= length) {
          steps.accept(Math.abs(start - end));
        }
      } else if (at == length - 1) {
        end = StatUtils.percentile(edge, 50);
        pulses.accept(highest);
      }
      samples++;
    }
  }
}
