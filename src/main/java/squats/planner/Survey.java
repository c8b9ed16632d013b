package squats.planner;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import squats.analysis.trials.Drift;
import squats.analysis.trials.Fillers;
import squats.analysis.trials.Rails;
import squats.error.InputException;
import squats.io.recording.Signal;
import squats.model.adc.RestingLevel;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.util.Bits;
import squats.util.Names;
import squats.util.Reservoir;

/**
 * A first pass over a recording: its extremes, its resting level and its noise. From these it
 * chooses the converter.
 */
final class Survey {

  private static final int SAMPLE_SIZE = 1 << 20;
  private static final int NOISELESS_BITS = 12;

  /**
   * A sample that is this many times as far out as the pulses may not make the converter coarser.
   */
  private static final int OUTLIER = 16;

  /** In deviations of the noise. */
  private static final double WIDEST_SPAN = 1e4;

  private final Signal signal;
  private final Rails rails = new Rails();
  private final long fillers;
  private final Seams seams;
  private final List<RestingLevel> columns;
  private final Drift drift;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private long samples;
  private boolean whole = true;
  private long divisor;

  Survey(Signal signal) {
    this.signal = signal;
    signal.forEach(
        (block, count) -> {
          for (double[] values : block) {
            for (int i = 0; i < count; i++) {
              note(values[i]);
            }
          }
          samples += count;
        });
    if (!Double.isFinite(4 * (max - min))) {
      throw new InputException(signal.name(), "its values are too large to plan for");
    }
    drift = Drift.of(signal);
    Fillers.Fed<Sample> fed =
        Fillers.without(signal, () -> new Sample(SAMPLE_SIZE / signal.columns().size()));
    columns = fed.columns().stream().map(Sample::level).toList();
    fillers = fed.leftOut();
    seams = moves() ? Seams.of(signal, drift.noise()) : Seams.NONE;
  }

  /** Values of one column, drawn evenly from all of it. */
  private static final class Sample implements DoubleConsumer {
    private final double[] kept;
    private final Reservoir reservoir;
    private double last;
    private boolean rising;
    private long changes;
    private long turns;

    Sample(int size) {
      kept = new double[size];
      reservoir = new Reservoir(size);
    }

    @Override
    public void accept(double value) {
      int place = reservoir.place();
      if (place >= 0) {
        kept[place] = value;
      }
      if (value != last) {
        changes++;
        turns += rising != (value > last) ? 1 : 0;
        rising = value > last;
        last = value;
      }
    }

    RestingLevel level() {
      double[] sorted = Arrays.copyOf(kept, reservoir.filled());
      Arrays.sort(sorted);
      RestingLevel level = RestingLevel.of(sorted);
      int quarter = sorted.length / 4;
      boolean low = sorted[quarter] == sorted[0];
      boolean high = sorted[sorted.length - 1 - quarter] == sorted[sorted.length - 1];
      return low == high ? level : atRail(level, sorted, low ? 1 : -1);
    }

    /** A baseline at the end of the converter's range shows its noise on one side only. */
    private RestingLevel atRail(RestingLevel level, double[] values, int side) {
      double[] heights =
          DoubleStream.of(values)
              .map(value -> side * (value - level.baseline()))
              .filter(height -> height > 0)
              .toArray();
      // Noise turns round at most of its changes, and a pulse once.
      boolean noisy =
          2 * turns > changes && (level.noise() > 0 || heights.length > values.length / 4);
      return noisy && heights.length > 0
          ? new RestingLevel(
              level.baseline(),
              Math.max(
                  level.noise(), RestingLevel.deviation(heights, level.grid()) - level.grid() / 2),
              level.grid())
          : level;
    }
  }

  /** The samples in each column. */
  long samples() {
    return samples;
  }

  double noise() {
    return moves()
        ? drift.noise()
        : columns.stream().mapToDouble(RestingLevel::noise).max().orElse(0);
  }

  List<RestingLevel> columns() {
    return columns;
  }

  List<Rails.Rail> rails(Adc adc) {
    return rails.beyond(adc.baseline(), adc.threshold());
  }

  Drift drift() {
    return drift;
  }

  private boolean moves() {
    return drift.tracking() > 0;
  }

  double peak(double baseline) {
    return moves()
        ? Math.max(drift.above(), drift.below())
        : Math.max(max - baseline, baseline - min);
  }

  /**
   * The middle column's resting level, rounded to a millionth of the signal's span. A wild sample
   * widens that span only so far.
   */
  double baseline() {
    double level =
        columns.stream().mapToDouble(RestingLevel::baseline).sorted().toArray()[columns.size() / 2];
    double span = Math.min(max - min, noise() > 0 ? WIDEST_SPAN * noise() : Math.abs(level));
    return whole || span == 0
        ? level
        : BigDecimal.valueOf(level)
            .setScale(6 - (int) Math.floor(Math.log10(span)), RoundingMode.HALF_UP)
            .doubleValue();
  }

  /** Whether the converter keeps every sample's value. */
  boolean keeps(Adc adc) {
    return whole
        && adc.ladder().isEmpty()
        && !moves()
        && adc.step() == Math.rint(adc.step())
        && divisor % (long) adc.step() == 0
        && (min - adc.baseline()) % adc.step() == 0
        && adc.value(0) <= min
        && adc.value(adc.levels()) >= max;
  }

  /** Fills in the settings of the converter that are not fixed already. */
  Settings converter(Settings fixed, int deviations, Remarks remarks) {
    double baseline =
        fixed.values().getOrDefault(Key.BASELINE, baseline()) instanceof Number n
            ? n.doubleValue()
            : 0;
    // The codes must hold the samples, and also their heights over a moving baseline.
    double below = Math.max(moves() ? drift.below() : 0, baseline - min);
    double above = Math.max(moves() ? drift.above() : 0, max - baseline);
    double step = step(below + above);
    double quiet =
        moves()
            ? Math.max(step, deviations * drift.noise())
            : columns.stream()
                .mapToDouble(c -> Math.abs(c.baseline() - baseline) + deviations * c.noise())
                .max()
                .orElse(0);
    double threshold =
        fixed.values().get(Key.THRESHOLD) instanceof Number n
            ? n.doubleValue()
            : seams.threshold(quiet);
    remarks.fillers(fillers);
    remarks.seams(!fixed.has(Key.THRESHOLD) && threshold > quiet, seams.past(threshold));
    remarks.rails(rails.beyond(baseline, threshold));

    boolean choosesSide = !fixed.has(Key.POLARITY) && Pulses.of(fixed).peaks();
    int mostBits = fixed.values().get(Key.ADC_BITS) instanceof Long n ? n.intValue() : Adc.MAX_BITS;
    boolean coarsens = !fixed.has(Key.RANGE) && codes(below, above, step) > 1L << mostBits;
    Optional<Heights> heights =
        choosesSide || coarsens
            ? Optional.of(
                new Heights(
                    signal,
                    moves() ? OptionalDouble.empty() : OptionalDouble.of(baseline),
                    threshold))
            : Optional.empty();
    double reach =
        OUTLIER * (Math.max(threshold, heights.map(Heights::usual).orElse(0.0)) + drift.span());
    if (coarsens && reach > 0 && Math.max(below, above) > reach) {
      remarks.outliers(reach);
      below = Math.min(below, reach);
      above = Math.min(above, reach);
      step = step(below + above);
    }
    int bits =
        fixed.has(Key.ADC_BITS)
            ? mostBits
            : Math.min(mostBits, Math.max(1, Bits.width(codes(below, above, step) - 1)));
    while (codes(below, above, step) > 1L << bits && bits > 1) {
      step = whole ? 2 * step : tidy(1.1 * step);
    }
    threshold = moves() ? Math.max(step, threshold) : threshold;
    Settings settings = fixed.with(Key.ADC_BITS, bits).with(Key.BASELINE, baseline);
    settings = moves() ? settings.with(Key.TRACKING, drift.tracking()) : settings;
    if (choosesSide) {
      settings = settings.with(Key.POLARITY, heights.orElseThrow().polarity());
      remarks.otherSide(heights.orElseThrow().leftOut());
    }
    settings =
        settings.has(Key.THRESHOLD)
            ? settings
            : settings.with(Key.THRESHOLD, whole ? Math.ceil(threshold) : tidy(threshold));
    return settings.has(Key.RANGE)
        ? settings
        : settings.with(Key.RANGE, range(baseline, below, above, step, 1L << bits));
  }

  private void note(double value) {
    rails.add(value);
    double earlier = min;
    min = Math.min(min, value);
    max = Math.max(max, value);
    whole &= value == Math.rint(value) && Math.abs(value) < 0x1p52;
    if (whole && divisor != 1 && Double.isFinite(earlier)) {
      divisor = ArithmeticUtils.gcd(divisor, (long) (value - earlier));
    }
  }

  /**
   * Whole numbers keep their unit. Otherwise the step is the digitizer's own, but no finer than the
   * noise.
   */
  private double step(double span) {
    if (whole) {
      return (double) Math.max(1, Long.lowestOneBit(divisor));
    }
    double grid = columns.stream().mapToDouble(RestingLevel::grid).min().orElse(0);
    double noise =
        moves()
            ? drift.quietest()
            : columns.stream().mapToDouble(RestingLevel::noise).min().orElse(0);
    double step = grid > noise / 2 ? grid : noise;
    return tidy(step > 0 ? step : span > 0 ? span / ((1 << NOISELESS_BITS) - 3) : 1);
  }

  private static long codes(double below, double above, double step) {
    return Math.round(Math.min(1e15, below / step)) + Math.round(Math.min(1e15, above / step)) + 1;
  }

  /**
   * A converter's usual range if the codes fit it; else the spare codes are shared between both
   * ends.
   */
  private List<Double> range(double baseline, double below, double above, double step, long codes) {
    double width = step * (double) codes;
    for (double low : new double[] {0, -width / 2}) {
      if (whole
          && low <= baseline - below
          && baseline + above < low + width
          && baseline % step == 0) {
        return List.of(low, low + width);
      }
    }
    long under =
        Math.max(
            0,
            Math.min(
                codes - 1, Math.round(below / step) + (codes - codes(below, above, step)) / 2));
    BigDecimal low =
        BigDecimal.valueOf(baseline)
            .subtract(BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(under)));
    return List.of(
        low.doubleValue(),
        low.add(BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(codes))).doubleValue());
  }

  private static double tidy(double value) {
    return Names.rounded(value, 5);
  }
}
