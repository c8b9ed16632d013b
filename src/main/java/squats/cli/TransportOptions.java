package squats.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.model.design.Key;
import squats.model.design.Transport;

/** The flags of {@code plan} for a network of chips. */
final class TransportOptions {
  @Option(
      names = "--transport",
      paramLabel = "NAME",
      description =
          "wires (default), or packets for sensors and relays that are chips of their own.")
  @Nullable Transport transport;

  @Option(
      names = "--sample-clocks",
      paramLabel = "N",
      description = "With packets: the clocks of one sample (default 1).")
  @Nullable Long sampleClocks;

  @Option(
      names = "--byte-clocks",
      paramLabel = "N",
      description = "With packets: the clocks of one byte on a link (default 1).")
  @Nullable Long byteClocks;

  void addTo(Map<Key, @Nullable Object> given) {
    given.put(Key.TRANSPORT, transport);
    given.put(Key.SAMPLE_CLOCKS, sampleClocks);
    given.put(Key.BYTE_CLOCKS, byteClocks);
  }
}
