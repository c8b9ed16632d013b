package squats.analysis.trials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ResizableDoubleArray;
import squats.io.recording.Signal;
import squats.model.adc.RestingLevel;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Pulses;
import squats.util.Names;

/**
 * How a recording's baseline moves, and how much noise is left once it is followed.
 *
 * @param tracking the {@code pulse.tracking} that leaves the least noise, or 0 if a fixed baseline
 *     will do
 * @param noise one deviation about the baseline, in the noisiest column
 * @param quietest the same in the quietest
 * @param span how far the baseline moves
 * @param above the greatest height over the baseline
 * @param below the greatest depth under it
 * @param each the noise of each column
 */
public record Drift(
    int tracking,
    double noise,
    double quietest,
    double span,
    double above,
    double below,
    List<Double> each) {
  private static final int BLOCK = 256;
  private static final int MOST_BLOCKS = 1 << 14;
  private static final int EXCERPT = 1 << 17;
  private static final int QUICKEST = 3;
  private static final int SLOWEST = 12;

  /** The slowest tracker that gives in to a step as soon as any does. */
  private static final int FOR_STEPS = 6;

  /** A level that holds for more than half of so many blocks is the baseline, and no pulse. */
  private static final int LASTING_BLOCKS = 9;

  /** Hum, a ramp and a random walk span about twice as much as half of their levels do. */
  private static final int SWING_TO_HALF = 3;

  /**
   * A slower tracker bends less under pulses, so it is preferred while it leaves nearly as little.
   */
  private static final double NEARLY = 1.05;

  /**
   * Reads the recording once. Quick movement is judged on its start, and slow movement on all of
   * it.
   */
  public static Drift of(Signal signal) {
    List<Trend> columns =
        Fillers.without(signal, () -> new Trend(EXCERPT / Math.min(8, signal.columns().size())))
            .columns();
    double[][] left = columns.stream().map(Trend::noiseLeft).toArray(double[][]::new);
    double[] worst =
        IntStream.rangeClosed(0, SLOWEST)
            .mapToDouble(n -> Stream.of(left).mapToDouble(its -> its[n]).max().orElse(0))
            .toArray();
    double least = Arrays.stream(worst, QUICKEST, SLOWEST + 1).min().orElse(0);
    // The tracker must also keep up with the steepest change anywhere, and soon give in to a step.
    double steepest = columns.stream().mapToDouble(Trend::steepest).max().orElse(0);
    int best =
        Math.min(
            IntStream.rangeClosed(QUICKEST, SLOWEST)
                .filter(n -> worst[n] <= NEARLY * least)
                .max()
                .orElse(SLOWEST),
            IntStream.rangeClosed(FOR_STEPS, SLOWEST)
                .filter(n -> steepest * (1 << n) <= 2 * least)
                .max()
                .orElse(FOR_STEPS));
    double span = columns.stream().mapToDouble(Trend::span).max().orElse(0);
    boolean moves =
        least > 0 && (worst[0] > 2 * least || span > RestingLevel.DEVIATIONS * worst[best]);
    int chosen = moves ? best : 0;
    return new Drift(
        chosen,
        worst[chosen],
        Stream.of(left).mapToDouble(its -> its[chosen]).min().orElse(0),
        Math.max(span, moves ? 2 * worst[0] : 0),
        columns.stream().mapToDouble(c -> c.above).max().orElse(0),
        columns.stream().mapToDouble(c -> c.below).max().orElse(0),
        Stream.of(left).map(its -> its[chosen]).toList());
  }

  /** What to say if a design's baseline does not follow the recording's. */
  public static List<String> warnings(Signal signal, Design design) {
    if (design.pulses().tracking() > 0) {
      return TrackingError.warnings(signal, design);
    }
    Drift drift = of(signal);
    return drift.tracking > 0
            && 2 * drift.span
                > design.converters().stream().mapToDouble(Adc::threshold).max().orElseThrow()
        ? List.of(
            Names.format(
                "the recording's baseline moves by about %.3g, and the design's is fixed, so pulses may be lost or drift taken for events; plan --from follows it, with pulse.tracking = %d",
                drift.span, drift.tracking))
        : List.of();
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  /** One column: its start, and the medians of evenly spaced blocks. */
  private static final class Trend implements DoubleConsumer {
    private final int excerpt;
    private final ResizableDoubleArray start = new ResizableDoubleArray();
    private final double[] block = new double[BLOCK];
    private List<Double> medians = new ArrayList<>();
    private long samples;
    private long stride = 1;
    private double above;
    private double below;

    Trend(int excerpt) {
      this.excerpt = excerpt;
    }

    @Override
    public void accept(double value) {
      if (samples < excerpt) {
        start.addElement(value);
      }
      block[(int) (samples++ % BLOCK)] = value;
      if (samples % (BLOCK * stride) == 0) {
        double level = median(block);
        above = Math.max(above, DoubleStream.of(block).max().orElse(level) - level);
        below = Math.max(below, level - DoubleStream.of(block).min().orElse(level));
        medians.add(level);
      }
      if (medians.size() == MOST_BLOCKS) {
        List<Double> all = medians;
        medians =
            IntStream.range(0, MOST_BLOCKS / 2)
                .mapToObj(n -> all.get(2 * n))
                .collect(Collectors.toList());
        stride *= 2;
      }
    }

    /**
     * Long pulses lift some blocks, so the outer tenths are left out. They may lift more, but a
     * baseline that swings spreads even the closest half of the blocks.
     */
    double span() {
      double[] sorted = medians.stream().mapToDouble(level -> level).sorted().toArray();
      DoubleSummaryStatistics lasting = DoubleStream.of(lasting()).summaryStatistics();
      if (sorted.length < 10) {
        return 0;
      }
      int half = sorted.length / 2;
      double closestHalf =
          IntStream.range(half, sorted.length)
              .mapToDouble(n -> sorted[n] - sorted[n - half])
              .min()
              .orElse(0);
      return Math.max(
          lasting.getMax() - lasting.getMin(),
          Math.min(
              SWING_TO_HALF * closestHalf,
              sorted[sorted.length - 1 - sorted.length / 10] - sorted[sorted.length / 10]));
    }

    /** The most that the baseline moves in a sample. */
    double steepest() {
      double[] levels = lasting();
      return IntStream.range(1, levels.length)
              .mapToDouble(n -> Math.abs(levels[n] - levels[n - 1]))
              .max()
              .orElse(0)
          / BLOCK;
    }

    private double[] lasting() {
      double[] levels = medians.stream().mapToDouble(level -> level).toArray();
      return IntStream.rangeClosed(LASTING_BLOCKS, levels.length)
          .mapToDouble(end -> median(Arrays.copyOfRange(levels, end - LASTING_BLOCKS, end)))
          .toArray();
    }

    /** The noise about a fixed baseline at 0, and about each tracker's at its number. */
    double[] noiseLeft() {
      double[] values = start.getElements();
      RestingLevel rest = RestingLevel.of(values);
      double grid = rest.grid();
      double[] left = new double[SLOWEST + 1];
      Arrays.fill(
          left,
          RestingLevel.deviation(
              DoubleStream.of(values).map(value -> value - rest.baseline()).toArray(), grid));
      for (int n = QUICKEST; n <= SLOWEST && values.length >= 10 * BLOCK; n++) {
        // The first pass finds the noise, and the second holds still at a threshold that suits it.
        double first = RestingLevel.deviation(followed(values, n, Double.POSITIVE_INFINITY), grid);
        left[n] =
            RestingLevel.deviation(followed(values, n, RestingLevel.DEVIATIONS * first), grid);
      }
      // Where most samples have one code, the median distance is nearly none, though they still
      // flicker.

      return DoubleStream.of(left).map(noise -> Math.max(noise, grid / 2)).toArray();
    }

    private static double[] followed(double[] values, int tracking, double threshold) {
      double baseline = values[0];
      int patience =
          1 << new Pulses(Pulses.Polarity.BOTH, tracking, 0, Set.of(), 0, 0).patienceBits();
      int loud = 0;
      double[] heights = new double[values.length];
      for (int i = 0; i < values.length; i++) {
        heights[i] = values[i] - baseline;
        boolean quiet = Math.abs(heights[i]) <= threshold;
        loud = quiet ? Math.max(0, loud - 1) : loud + 1;
        baseline += quiet ? heights[i] / (1 << tracking) : loud == patience ? heights[i] : 0;
        loud %= patience;
      }
      return heights;
    }
  }
}
