package squats.cli;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.error.InputException;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.planner.LadderFit;
import squats.util.Names;
import squats.util.Ranges;

/** The flags of {@code plan} for a signal of pulses. */
final class PulseOptions {
  @Option(
      names = "--keep",
      paramLabel = "WHAT",
      description =
          "samples (default) makes an event of every sample past the threshold. peak makes one event of each pulse, and loses its shape.")
  Pulses.@Nullable Keep keep;

  @Option(
      names = "--polarity",
      paramLabel = "SIDE",
      description =
          "positive, negative or both. Default: both, or with --keep peak the side that the recording's pulses are on.")
  Pulses.@Nullable Polarity polarity;

  @Option(
      names = "--measure",
      paramLabel = "WHAT",
      split = ",",
      description =
          "Also keep any of area, width and flags of each pulse. It implies --keep peak, and a list.")
  @Nullable List<Pulses.Measure> measures;

  @Option(
      names = "--before",
      paramLabel = "N",
      description = "Also keep so many samples before each one past the threshold, in a list.")
  @Nullable Long before;

  @Option(names = "--after", paramLabel = "N", description = "The same after it.")
  @Nullable Long after;

  @Option(
      names = "--fit-references",
      description =
          "Fit uneven converter levels to the recording, 64 of them unless --adc-bits says otherwise.")
  boolean fitsReferences;

  void addTo(Map<Key, @Nullable Object> given) {
    if (fitsReferences && given.get(Key.RANGE) != null) {
      throw new InputException("--fit-references", "takes the place of --range; give one");
    }
    if (fitsReferences && given.get(Key.ADC_BITS) instanceof Long bits) {
      Ranges.within("--adc-bits with --fit-references", bits, 2, LadderFit.MAX_BITS);
    }
    given.put(Key.KEEP, keep == null && measures != null ? Pulses.Keep.PEAK : keep);
    given.put(Key.MEASURE, measures == null ? null : measures.stream().map(Names::of).toList());
    given.put(Key.BEFORE, before);
    given.put(Key.AFTER, after);
    given.put(Key.POLARITY, polarity);
  }
}
