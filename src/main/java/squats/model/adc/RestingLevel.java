package squats.model.adc;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What one column of a recording looks like at rest.
 *
 * @param noise the noise's standard deviation
 * @param grid the spacing of the values if they lie on one, as a digitizer's do; else 0
 */
public record RestingLevel(double baseline, double noise, double grid) {
  /**
   * A threshold in deviations of the noise; Gaussian noise passes it once in two million samples.
   */
  public static final int DEVIATIONS = 5;

  /** The deviation of a Gaussian over its median absolute deviation. */
  private static final double MAD_TO_DEVIATION = 1.4826;

  /**
   * Values one step off the baseline are noise, and no events, if they are more common than this.
   */
  private static final double FLICKER = 0.05;

  /** Noise of fewer steps than this is measured by its RMS, as far as the median bears that out. */
  private static final int COARSE_STEPS = 8;

  private static final int QUIET_DEVIATIONS = 4;
  private static final double MOST_OVER_MEDIAN = 1.05;

  /** Its multiples fill the interval from 0 to 1 evenly. */
  private static final double GOLDEN_SHARE = 0.6180339887498949;

  /** From a sample of the column's values. Medians are used, which sparse pulses hardly move. */
  public static RestingLevel of(double[] sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    double baseline = sorted[sorted.length / 2] + 0.0;
    double[] distances = DoubleStream.of(sorted).map(x -> Math.abs(x - baseline)).toArray();
    double grid = grid(sorted);
    long still = DoubleStream.of(distances).filter(d -> d == 0).count();
    long flickers = DoubleStream.of(distances).filter(d -> d > 0 && d < 1.5 * grid).count();
    if (2 * still > sample.length && (double) flickers <= FLICKER * sample.length) {
      return new RestingLevel(baseline, 0, grid);
    }
    double noise = deviation(distances, grid);
    double reach = Math.max(2.5 * grid, QUIET_DEVIATIONS * noise);
    double rms =
        Math.sqrt(
            DoubleStream.of(distances).filter(d -> d < reach).map(d -> d * d).average().orElse(0));
    return new RestingLevel(
        baseline,
        noise < COARSE_STEPS * grid ? Math.min(rms, MOST_OVER_MEDIAN * noise) : noise,
        grid);
  }

  /**
   * The deviation that the median height over a baseline stands for. Each height is spread over its
   * step of the grid, since the median of a few coarse codes could only be one of them.
   */
  public static double deviation(double[] heights, double grid) {
    double[] spread =
        IntStream.range(0, heights.length)
            .mapToDouble(i -> Math.abs(heights[i] + grid * (i * GOLDEN_SHARE % 1 - 0.5)))
            .sorted()
            .toArray();
    return MAD_TO_DEVIATION * spread[spread.length / 2];
  }

  private static double grid(double[] sorted) {
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    if (gaps.length < 2 || (sorted[sorted.length - 1] - sorted[0]) / gaps[0] > 1 << 16) {
      return 0;
    }
    // Exports round their values, so the spacing is refined from the small gaps to the large.
    double length = gaps[0];
    double steps = 1;
    for (int i = 1; i < gaps.length; i++) {
      double multiple = gaps[i] * steps / length;
      if (Math.abs(multiple - Math.rint(multiple)) > 0.1) {
        return 0;
      }
      length += gaps[i];
      steps += Math.rint(multiple);
    }
    return length / steps;
  }
}
