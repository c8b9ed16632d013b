package squats.analysis.trials;

import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import squats.model.adc.ComparatorBank;
import squats.model.adc.Comparators;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.util.Names;

/**
 * How far a converter with flawed comparators is from the ideal one, after bubbles are corrected.
 * Of several sensors, each figure is the worst.
 *
 * @param dnl the largest error in a code's width, as a share of that width
 * @param inl the largest error in a transition, in the steps there; gain and offset are not taken
 *     out, as the decoder does not take them out either
 * @param missingCodes the codes that no value gives without noise
 * @param effectiveBits the bits of an ideal converter with the same RMS error on a ramp over the
 *     range
 * @param falseChance that a sample exactly at the baseline gives an event's code
 */
public record Linearity(
    double dnl,
    double inl,
    int missingCodes,
    double idealBits,
    double effectiveBits,
    double falseChance) {
  private static final int RAMP = 1 << 16;

  public static Linearity of(Design design, Comparators comparators) {
    return IntStream.range(0, design.network().sensors())
        .mapToObj(sensor -> of(design, comparators, sensor))
        .reduce(Linearity::worst)
        .orElseThrow();
  }

  private static Linearity of(Design design, Comparators comparators, int sensor) {
    Adc adc = design.adc();
    ComparatorBank bank = comparators.bank(adc, sensor);
    double[] ideal = new ComparatorBank(adc).transitions();
    double[] real = bank.transitions();
    double[] values = adc.values();
    double dnl = 0;
    double inl = 0;
    int missing = 0;
    for (int j = 0; j < real.length; j++) {
      inl = Math.max(inl, Math.abs(real[j] - ideal[j]) / (values[j + 1] - values[j]));
      if (j > 0) {
        dnl = Math.max(dnl, Math.abs((real[j] - real[j - 1]) / (ideal[j] - ideal[j - 1]) - 1));
        missing += real[j] == real[j - 1] ? 1 : 0;
      }
    }
    double bits = Math.log(values.length) / Math.log(2);
    double worse =
        rampError(adc, ideal, comparators.converter(adc, sensor))
            / rampError(adc, ideal, Comparators.IDEAL.converter(adc, sensor));
    double[] chances = bank.chances(adc.baseline());
    EventCodes events = adc.eventCodes();
    return new Linearity(
        dnl,
        inl,
        missing,
        bits,
        bits - Math.log(worse) / Math.log(4),
        IntStream.range(0, chances.length)
            .filter(code -> events.contains(code) && design.pulses().passes(code - events.zero()))
            .mapToDouble(code -> chances[code])
            .sum());
  }

  /** The squared error, in codes, on a ramp that takes equally long through each code. */
  private static double rampError(Adc adc, double[] references, DoubleToIntFunction converter) {
    int points = RAMP / (references.length + 1);
    double squares = 0;
    for (int code = 0; code <= references.length; code++) {
      double from = code == 0 ? references[0] - adc.step() : references[code - 1];
      double to = code == references.length ? from + adc.step() : references[code];
      for (int i = 0; i < points; i++) {
        double share = (i + 0.5) / points;
        squares +=
            Math.pow(converter.applyAsInt(from + share * (to - from)) - (code + share - 0.5), 2);
      }
    }
    return squares;
  }

  private Linearity worst(Linearity other) {
    return new Linearity(
        Math.max(dnl, other.dnl),
        Math.max(inl, other.inl),
        Math.max(missingCodes, other.missingCodes),
        idealBits,
        Math.min(effectiveBits, other.effectiveBits),
        Math.max(falseChance, other.falseChance));
  }

  public String sentence() {
    return Names.format(
        "DNL %.2f and INL %.2f steps at worst, %,d missing code(s); %.2f effective bits of %.2f",
        dnl, inl, missingCodes, effectiveBits, idealBits);
  }
}
