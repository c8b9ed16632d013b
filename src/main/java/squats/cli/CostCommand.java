package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.devices.base.Device;
import squats.error.InputException;
import squats.hardware.cost.Measuring;
import squats.hardware.cost.Synthesis;
import squats.hardware.cost.Target;
import squats.job.Costing;
import squats.util.Ranges;

@Command(
    name = "cost",
    description =
        "Estimate or measure a design's logic and memory, beside what you might build instead.",
    footer = {
      "  squats cost design.toml --target ice40",
      "  squats cost design.toml --target asic --synthesize --json"
    })
final class CostCommand extends DesignCommand {
  @Option(
      names = "--target",
      required = true,
      paramLabel = "NAME",
      description = "ice40, ecp5, xilinx7 or asic.")
  Target target;

  @Option(
      names = "--synthesize",
      description =
          "Also synthesize the design and its alternatives with Yosys. For ice40 and asic, this measures the highest clock too.")
  boolean synthesize;

  @Option(
      names = "--liberty",
      paramLabel = "FILE",
      description = "The cells to measure asic with (default: OSU 0.18 um).")
  Path liberty = Synthesis.OSU_LIBERTY;

  @Option(
      names = "--activity",
      paramLabel = "SHARE",
      description =
          "For asic power: the share of clocks in which a net toggles (default ${DEFAULT-VALUE}).")
  double activity = Measuring.DEFAULT.activity();

  @Mixin TimeoutOption timeout;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin NodeOption node;

  @Override
  int call(Device device) {
    if (!liberty.equals(Synthesis.OSU_LIBERTY) && (target != Target.ASIC || !synthesize)) {
      throw new InputException("--liberty", "is read only with --target asic --synthesize");
    }
    Ranges.share("--activity", activity);
    Optional<Measuring> how =
        synthesize
            ? Optional.of(new Measuring(liberty, activity, timeout.limit()))
            : Optional.empty();
    return show(Costing.of(node.of(device), target, how, progress()), json);
  }
}
