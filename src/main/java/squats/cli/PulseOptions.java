package squats.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.model.design.Key;
import squats.model.design.Pulses;

/** The flags of {@code plan} for a signal of pulses. */
final class PulseOptions {
  @Option(
      names = "--keep",
      paramLabel = "WHAT",
      description = "samples (default), or peak for one event at each pulse's extreme.")
  Pulses.@Nullable Keep keep;

  @Option(
      names = "--polarity",
      paramLabel = "SIDE",
      description =
          "positive, negative or both. Default: both, or with --keep peak the side that the recording's pulses are on.")
  Pulses.@Nullable Polarity polarity;

  void addTo(Map<Key, @Nullable Object> given) {
    given.put(Key.KEEP, keep);
    given.put(Key.POLARITY, polarity);
  }
}
