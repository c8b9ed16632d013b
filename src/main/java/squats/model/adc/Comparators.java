package squats.model.adc;

import java.util.function.DoubleToIntFunction;
import squats.model.design.Adc;
import squats.util.SplitMix64;

/**
 * The impairments of a flash converter's comparators, as standard deviations in the signal's units.
 *
 * @param offset of the fixed error in each comparator's threshold
 * @param noise of the error that each comparator adds afresh in each sample
 */
public record Comparators(double offset, double noise, long seed) {
  public static final Comparators IDEAL = new Comparators(0, 0, 0);

  /** The most comparators that are modelled one by one. */
  public static final int MAX_LEVELS = 4095;

  public boolean flawed() {
    return offset > 0 || noise > 0;
  }

  /** One sensor's comparators. The same seed and sensor give the same offsets. */
  public ComparatorBank bank(Adc adc, int sensor) {
    return new ComparatorBank(adc, offset, noise, SplitMix64.stream(seed, -2L * sensor - 1));
  }

  /** The noise of one sensor's comparators through a recording. */
  public SplitMix64 dice(int sensor) {
    return SplitMix64.stream(seed, -2L * sensor - 2);
  }

  /** Gives the codes of one sensor's samples, which must come in order from the first. */
  public DoubleToIntFunction converter(Adc adc, int sensor) {
    if (!flawed()) {
      return new Quantizer(adc)::code;
    }
    ComparatorBank bank = bank(adc, sensor);
    SplitMix64 dice = dice(sensor);
    return value -> bank.compare(value, dice).code();
  }
}
