package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.devices.base.Device;
import squats.error.InputException;
import squats.hardware.cost.Measuring;
import squats.hardware.cost.Synthesis;
import squats.hardware.cost.Target;
import squats.io.safe.Input;
import squats.job.Costing;
import squats.util.Ranges;

@Command(
    name = "cost",
    description =
        "Estimate or measure a design's logic and memory, beside what you might build instead.",
    footer = {
      "  squats cost design.toml --target ice40",
      "  squats cost design.toml --target asic --synthesize --json",
      "  squats cost design.toml --target asic --synthesize --input signal.wav --link-energy 10"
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

  @Option(
      names = "--input",
      paramLabel = "SIGNAL",
      description =
          "With --target asic --synthesize: measure the energy for each sample of this recording.")
  @Nullable Path signalFile;

  @Option(
      names = "--link-energy",
      paramLabel = "PJ",
      description = "With --input: what the link takes for a bit, in picojoules.")
  @Nullable Double linkEnergy;

  @Mixin SignalOptions signalOptions;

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
    if (signalFile == null) {
      refuse("needs --input, the recording to measure energy on", "--link-energy", "--column");
      return show(Costing.of(node.of(device), target, how, progress()), json);
    }
    if (target != Target.ASIC || how.isEmpty()) {
      throw new InputException("--input", "is read only with --target asic --synthesize");
    }
    if (linkEnergy != null && !(linkEnergy >= 0 && Double.isFinite(linkEnergy))) {
      throw new InputException("--link-energy", "must be at least 0, not " + linkEnergy);
    }
    try (Input input = files().open(signalFile)) {
      return show(
          Costing.onRecording(
              node.of(device),
              how.get(),
              columns -> signalOptions.open(terminal(), input, columns),
              linkEnergy == null ? OptionalDouble.empty() : OptionalDouble.of(linkEnergy),
              progress()),
          json);
    }
  }
}
