package squats.cli;

import picocli.CommandLine.Option;
import squats.error.InputException;
import squats.model.adc.Comparators;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.util.Names;

/** The impairments of the converter's comparators. */
final class ComparatorOptions {
  @Option(
      names = "--comparator-offset",
      paramLabel = "SIZE",
      description =
          "Give each comparator a fixed random offset with this standard deviation, in the signal's units.")
  double offset;

  @Option(
      names = "--comparator-noise",
      paramLabel = "SIZE",
      description =
          "Add noise with this standard deviation to each comparator in each sample. --seed picks offsets and noise.")
  double noise;

  Comparators of(Design design, long seed) {
    check("--comparator-offset", offset, design.adc());
    check("--comparator-noise", noise, design.adc());
    return new Comparators(offset, noise, seed);
  }

  private static void check(String option, double size, Adc adc) {
    double most = (adc.high() - adc.low()) / 4;
    if (!(size >= 0 && size <= most)) {
      throw new InputException(
          option,
          Names.format(
              "must be from 0 to %s, a quarter of the converter's range, not %s",
              Names.number(most), size));
    }
    if (size > 0 && adc.levels() > Comparators.MAX_LEVELS) {
      throw new InputException(
          option,
          Names.format(
              "models a flash converter of up to %,d comparators (12 bits), and this design would have %,d",
              Comparators.MAX_LEVELS, adc.levels()));
    }
  }
}
