package squats.analysis.trials;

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

  /** From a sample of the column's values. Medians are used, which sparse pulses hardly move. */
  public static RestingLevel of(double[] sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    double baseline = sorted[sorted.length / 2] + 0.0;
    double[] distances =
        DoubleStream.of(sorted).map(x -> Math.abs(x - baseline)).sorted().toArray();
    double grid = grid(sorted);
    double noise = MAD_TO_DEVIATION * distances[distances.length / 2];
    long flickers = DoubleStream.of(distances).filter(d -> d > 0 && d < 1.5 * grid).count();
    if (noise == 0 && (double) flickers > FLICKER * sample.length) {
      noise =
          Math.sqrt(
              DoubleStream.of(distances)
                  .filter(d -> d < 2.5 * grid)
                  .map(d -> d * d)
                  .average()
                  .orElse(0));
    }
    return new RestingLevel(baseline, noise, grid);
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
