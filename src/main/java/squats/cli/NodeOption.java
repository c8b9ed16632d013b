package squats.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.error.InputException;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.Core;
import squats.model.encode.Model;

/** Chooses one node of a network of chips. */
final class NodeOption {
  @Option(
      names = "--node",
      paramLabel = "NAME",
      description = "With network.transport = \"packets\": only this sensor or relay, such as s0.")
  @Nullable String node;

  Optional<Chip> of(Model model) {
    return Optional.ofNullable(node)
        .map(name -> Chip.named(new Core(model.design()), name, "--node"));
  }

  /** An array has no nodes. */
  void refuse() {
    if (node != null) {
      throw new InputException("--node", "needs a design with network.transport = \"packets\"");
    }
  }
}
