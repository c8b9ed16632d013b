package squats.model.design;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.util.Names;

/**
 * The converter: codes 0 to {@code levels}, over {@code [low, high)}.
 *
 * @param port the form in which the RTL receives a sample
 * @param ladder the levels, unless they are spread evenly
 */
public record Adc(
    int levels,
    double low,
    double high,
    double baseline,
    double threshold,
    Interface port,
    Optional<Ladder> ladder) {
  public static final int MAX_BITS = 16;
  public static final int MAX_LEVEL_GROUPS = 16;
  public static final int MAX_THERMOMETER_LEVELS = 1023;

  /** The forms of {@code s_axis_tdata}. */
  public enum Interface {
    BINARY,
    TWOS_COMPLEMENT,
    THERMOMETER
  }

  /** Keeps a baseline that sits on a step from rounding to the step below. */
  private static final double GUARD = 1e-9;

  /** A converter with even steps. */
  public Adc(
      int levels, double low, double high, double baseline, double threshold, Interface port) {
    this(levels, low, high, baseline, threshold, port, Optional.empty());
  }

  /** The distance between two codes; with a ladder, its mean. */
  public double step() {
    return (high - low) / (levels + 1);
  }

  /** The code of the baseline. */
  public int zero() {
    return ladder.isPresent()
        ? ladder.get().code(baseline)
        : (int) Math.min(levels, Math.floor((baseline - low) / step() + GUARD));
  }

  /** The signal value that a code stands for. */
  public double value(int code) {
    return ladder.isPresent()
        ? ladder.get().values().get(code)
        : baseline + (code - zero()) * step();
  }

  /** The value of every code. */
  public double[] values() {
    return IntStream.rangeClosed(0, levels).mapToDouble(this::value).toArray();
  }

  /** Whether every code stands for a whole number. */
  public boolean whole() {
    return DoubleStream.of(values()).allMatch(value -> value == Math.rint(value));
  }

  /** The bits of a binary code. */
  public int codeBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(levels);
  }

  /** The codes that count as events: those further than the threshold from the baseline. */
  public EventCodes eventCodes() {
    if (ladder.isPresent()) {
      int zero = zero();
      int first = zero;
      int last = zero;
      while (first > 0 && value(zero) - value(first - 1) <= threshold) {
        first--;
      }
      while (last < levels && value(last + 1) - value(zero) <= threshold) {
        last++;
      }
      return new EventCodes(levels, zero, first, last);
    }
    int reach = (int) Math.min(levels, threshold / step() + 1);
    while (reach * step() > threshold) {
      reach--;
    }
    return new EventCodes(
        levels, zero(), Math.max(0, zero() - reach), Math.min(levels, zero() + reach));
  }

  /**
   * The converter whose codes the registers hold. Where channels differ, it has the first one's
   * baseline.
   */
  public static Adc of(Settings settings) {
    return Intake.of(settings).coded(own(settings, 0));
  }

  /** Each channel's converter, with its own baseline and threshold. */
  public static List<Adc> each(Settings settings) {
    Intake intake = Intake.of(settings);
    return intake.levelsVary()
        ? IntStream.range(0, intake.channels()).mapToObj(channel -> own(settings, channel)).toList()
        : Collections.nCopies(intake.channels(), own(settings, 0));
  }

  /**
   * A code of this channel as the registers of a converter hold it, and back: the two baselines'
   * codes change places.
   */
  public int swapped(int code, int sharedZero) {
    return code == zero() ? sharedZero : code == sharedZero ? zero() : code;
  }

  private static Adc own(Settings settings, int channel) {
    Settings own = settings;
    for (Key key : List.of(Key.BASELINE, Key.THRESHOLD)) {
      own =
          settings.values().get(key) instanceof List<?> items
              ? own.with(key, items.get(channel))
              : own;
    }
    try {
      return single(own);
    } catch (InputException e) {
      throw channel == 0
          ? e
          : new InputException("channel " + channel, String.valueOf(e.getMessage()));
    }
  }

  private static Adc single(Settings settings) {
    Adc adc =
        Ladder.of(settings).map(ladder -> uneven(settings, ladder)).orElseGet(() -> even(settings));
    int zero = adc.zero();
    double furthest =
        adc.ladder.isPresent()
            ? Math.max(adc.value(zero) - adc.value(0), adc.value(adc.levels) - adc.value(zero))
            : Math.max(zero, adc.levels - zero) * adc.step();
    if (adc.threshold() < 0 || adc.threshold() >= furthest) {
      throw settings.wrong(
          Key.THRESHOLD,
          "at least 0 and below "
              + Names.number(furthest)
              + " (the code furthest from the baseline)");
    }
    if (adc.port() == Adc.Interface.TWOS_COMPLEMENT && !settings.has(Key.ADC_BITS)) {
      throw settings.refuse(Key.INTERFACE, "twos-complement needs adc.bits in place of adc.levels");
    }
    if (adc.port() == Adc.Interface.THERMOMETER && adc.levels > MAX_THERMOMETER_LEVELS) {
      throw settings.refuse(
          Key.INTERFACE,
          Names.format(
              "thermometer takes up to %d levels, not %d; use binary",
              MAX_THERMOMETER_LEVELS, adc.levels));
    }
    return adc;
  }

  private static Adc uneven(Settings settings, Ladder ladder) {
    int levels = ladder.references().size();
    if ((settings.has(Key.LEVELS) || settings.has(Key.ADC_BITS)) && levels(settings) != levels) {
      throw settings.refuse(
          settings.has(Key.LEVELS) ? Key.LEVELS : Key.ADC_BITS,
          Names.format(
              "takes %,d reference(s), and adc.references has %,d; remove it, or correct the list",
              levels(settings), levels));
    }
    double baseline = settings.number(Key.BASELINE, 0);
    double threshold = settings.number(Key.THRESHOLD, 0);
    // Noise about the baseline is not clipped, even if no reference lies on its side.
    return new Adc(
        levels,
        Math.min(baseline - threshold, ladder.low()),
        Math.max(baseline + threshold, ladder.high()),
        baseline,
        threshold,
        settings.choice(Key.INTERFACE, Interface.BINARY),
        Optional.of(ladder));
  }

  private static Adc even(Settings settings) {
    int levels = levels(settings);
    String wanted = "[low, high], two finite numbers with low below high";
    if (!(settings.required(Key.RANGE, wanted) instanceof List<?> range
        && range.size() == 2
        && range.get(0) instanceof Number low
        && range.get(1) instanceof Number high
        && low.doubleValue() < high.doubleValue()
        && Double.isFinite(high.doubleValue() - low.doubleValue()))) {
      throw settings.wrong(Key.RANGE, wanted);
    }
    Adc adc =
        new Adc(
            levels,
            low.doubleValue() + 0.0,
            high.doubleValue() + 0.0,
            settings.number(Key.BASELINE, 0),
            settings.number(Key.THRESHOLD, 0),
            settings.choice(Key.INTERFACE, Adc.Interface.BINARY));
    if (adc.step() < Math.max(Double.MIN_NORMAL, 16 * Math.ulp(Math.max(-adc.low(), adc.high())))) {
      throw settings.refuse(
          Key.RANGE, "is too narrow to tell " + (levels + 1) + " codes apart; widen it");
    }
    if (adc.baseline() < adc.low() || adc.baseline() > adc.high()) {
      throw settings.refuse(
          settings.has(Key.BASELINE) ? Key.BASELINE : Key.RANGE,
          Names.format(
              "the baseline, %s, is outside the range; set adc.baseline to the resting level, from %s to %s",
              Names.number(adc.baseline()), Names.number(adc.low()), Names.number(adc.high())));
    }
    return adc;
  }

  private static int levels(Settings settings) {
    if (settings.has(Key.LEVELS) == settings.has(Key.ADC_BITS)) {
      throw settings.refuse(Key.LEVELS, "set exactly one of adc.levels and adc.bits");
    }
    return settings.has(Key.LEVELS)
        ? (int) settings.whole(Key.LEVELS, 1, (1 << MAX_BITS) - 1)
        : (1 << settings.whole(Key.ADC_BITS, 1, MAX_BITS)) - 1;
  }
}
