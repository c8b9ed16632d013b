package squats.planner;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.io.recording.Signal;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Ladder;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.util.Reservoir;

/**
 * Uneven levels for a sparse signal: the baseline keeps its code, and the others go where the
 * events are.
 */
public final class LadderFit {
  /** The most bits of a fitted converter, as each level is a comparator. */
  public static final int MAX_BITS = 10;

  static final int USUAL_BITS = 6;
  private static final int MOST_SAMPLES = 1 << 20;

  private final double[] heights;
  private final double threshold;

  /**
   * @param heights the samples further than the threshold from the baseline, less the baseline; at
   *     least one
   */
  public LadderFit(double[] heights, double threshold) {
    this.heights = heights.clone();
    this.threshold = threshold;
  }

  /**
   * The settings with a fitted ladder in place of their even steps, and a sentence on what it
   * gains.
   */
  static Settings of(Signal signal, Settings even, Remarks remarks) {
    Adc adc = Adc.of(even);
    Pulses pulses = Pulses.of(even);
    if (pulses.tracking() > 0) {
      throw new InputException(
          "--fit-references",
          "this recording's baseline moves, and following it takes even steps; leave the option out");
    }
    double[] heights = heights(signal, adc, pulses);
    if (heights.length == 0) {
      throw remarks.tooFewOrTooMany(false);
    }
    LadderFit fit = new LadderFit(heights, adc.threshold());
    int codes = adc.levels() + 1;
    int quiet = 0;
    Ladder ladder = fit.ladder(adc.baseline(), codes, quiet);
    // The peak finder takes as many codes for a dip as lie within the threshold of the baseline.
    while (pulses.peaks()
        && adc.threshold() > 0
        && 4 * (quiet + 1) <= codes
        && fit.noiseMakesDips(ladder, quiet)) {
      ladder = fit.ladder(adc.baseline(), codes, ++quiet);
    }
    Settings settings =
        even.without(Key.RANGE)
            .without(Key.ADC_BITS)
            .with(Key.REFERENCES, ladder.references())
            .with(Key.VALUES, ladder.values());
    remarks.fitted(
        ladder.values().size(), heights.length, fit.error(Adc.of(settings)), codes, fit.error(adc));
    return settings;
  }

  /**
   * A ladder of at most so many codes.
   *
   * @param quiet how many codes, besides the baseline's, lie within the threshold on each side that
   *     has events
   */
  public Ladder ladder(double baseline, int codes, int quiet) {
    int[] sides =
        IntStream.of(-1, 1)
            .filter(side -> DoubleStream.of(heights).anyMatch(height -> side * height > 0))
            .toArray();
    double[] fitted = LloydMax.values(heights, codes - 1 - sides.length * quiet, threshold == 0);
    DoubleStream within =
        IntStream.of(sides)
            .boxed()
            .flatMapToDouble(
                side ->
                    IntStream.rangeClosed(1, quiet)
                        .mapToDouble(n -> side * threshold * n / (quiet + 0.5)));
    double[] values =
        DoubleStream.concat(
                DoubleStream.concat(DoubleStream.of(fitted), within), DoubleStream.of(0))
            .sorted()
            .toArray();
    double[] references = new double[values.length - 1];
    double nearest = DoubleStream.of(heights).map(Math::abs).min().orElseThrow();
    double finest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < references.length; j++) {
      double middle = (values[j] + values[j + 1]) / 2;
      // With a threshold, the step to the first event lies just past it, so that the same samples
      // are events.
      boolean first =
          threshold > 0
              && (Math.abs(values[j]) > threshold) != (Math.abs(values[j + 1]) > threshold);
      references[j] = first ? Math.signum(middle) * (threshold + nearest) / 2 : middle;
      finest = Math.min(finest, Math.min(references[j] - values[j], values[j + 1] - references[j]));
    }
    int decimals = 2 - (int) Math.floor(Math.log10(Math.max(finest, Double.MIN_NORMAL)));
    return new Ladder(rounded(references, baseline, decimals), rounded(values, baseline, decimals));
  }

  /** Whether a change within the threshold can pass more than so many references. */
  private boolean noiseMakesDips(Ladder ladder, int dip) {
    List<Double> references = ladder.references();
    return IntStream.range(dip, references.size())
        .anyMatch(j -> references.get(j) - references.get(j - dip) < threshold / 2);
  }

  /** The root of the mean squared error that a converter makes on these samples. */
  private double error(Adc adc) {
    Quantizer quantizer = new Quantizer(adc);
    return Math.sqrt(
        DoubleStream.of(heights)
            .map(height -> adc.baseline() + height)
            .map(sample -> Math.pow(adc.value(quantizer.code(sample)) - sample, 2))
            .average()
            .orElseThrow());
  }

  private static List<Double> rounded(double[] heights, double baseline, int decimals) {
    return DoubleStream.of(heights)
        .mapToObj(
            height ->
                BigDecimal.valueOf(height)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .add(BigDecimal.valueOf(baseline))
                    .doubleValue())
        .toList();
  }

  /** The heights past the threshold, or a fair sample of them. */
  private static double[] heights(Signal signal, Adc adc, Pulses pulses) {
    double[] kept = new double[MOST_SAMPLES];
    Reservoir reservoir = new Reservoir(kept.length);
    signal.forEach(
        (block, count) -> {
          for (double[] column : block) {
            for (int i = 0; i < count; i++) {
              double height = column[i] - adc.baseline();
              if (Math.abs(height) > adc.threshold()
                  && (height > 0 ? pulses.above() : pulses.below())) {
                int place = reservoir.place();
                if (place >= 0) {
                  kept[place] = height;
                }
              }
            }
          }
        });
    return Arrays.copyOf(kept, reservoir.filled());
  }
}
