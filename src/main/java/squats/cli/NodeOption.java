package squats.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.devices.base.Device;
import squats.devices.base.Hardware;

/** Chooses one node of a network of chips. */
final class NodeOption {
  @Option(
      names = "--node",
      paramLabel = "NAME",
      description = "With network.transport = \"packets\": only this sensor or relay, such as s0.")
  @Nullable String node;

  Hardware of(Device device) {
    return node == null ? device.hardware() : device.hardware().node(node);
  }
}
