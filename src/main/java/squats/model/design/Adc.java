package squats.model.design;

import java.util.List;
import squats.util.Names;

/**
 * The converter: codes 0 to {@code levels}, spread evenly over {@code [low, high)}.
 *
 * @param port the form in which the RTL receives a sample
 */
public record Adc(
    int levels, double low, double high, double baseline, double threshold, Interface port) {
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

  public double step() {
    return (high - low) / (levels + 1);
  }

  /** The code of the baseline. */
  public int zero() {
    return (int) Math.min(levels, Math.floor((baseline - low) / step() + GUARD));
  }

  /** The signal value that a code stands for. */
  public double value(int code) {
    return baseline + (code - zero()) * step();
  }

  /** The bits of a binary code. */
  public int codeBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(levels);
  }

  /** The codes that count as events: those further than the threshold from the baseline. */
  public EventCodes eventCodes() {
    int reach = (int) Math.min(levels, threshold / step() + 1);
    while (reach * step() > threshold) {
      reach--;
    }
    return new EventCodes(
        levels, zero(), Math.max(0, zero() - reach), Math.min(levels, zero() + reach));
  }

  public static Adc of(Settings settings) {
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
    double furthest = Math.max(adc.zero(), levels - adc.zero()) * adc.step();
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
    if (adc.port() == Adc.Interface.THERMOMETER && levels > MAX_THERMOMETER_LEVELS) {
      throw settings.refuse(
          Key.INTERFACE,
          Names.format(
              "thermometer takes up to %d levels, not %d; use binary",
              MAX_THERMOMETER_LEVELS, levels));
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
