package squats.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.devices.base.Device;
import squats.devices.base.Impairments;
import squats.devices.base.Recording;
import squats.devices.base.Simulation;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.job.Cosimulation;
import squats.model.array.BrokenWires;
import squats.util.Ranges;

@Command(
    name = "cosim",
    description =
        "Simulate the Verilog on test patterns, and compare all its output with the software model.",
    footer = {
      "  squats cosim design.toml",
      "  squats cosim design.toml --rtl rtl --input recording.wav --trace -o out"
    })
final class CosimCommand extends DesignCommand {

  @Option(
      names = "--input",
      paramLabel = "SIGNAL",
      description = "A recording to play after the test patterns.")
  @Nullable Path signalFile;

  @Mixin SignalOptions signalOptions;

  @Mixin HitOptions hitOptions;
  @Mixin SimulationOptions options;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "The number of random frames (default: up to 1000).")
  @Nullable Long frames;

  @Option(
      names = "--all-codewords",
      description =
          "Check every codeword, which takes one frame each. Without this, as many are checked as fit in about 10 million clocks.")
  boolean allCodewords;

  @Option(
      names = "--never-wait",
      description =
          "Use sources that cannot wait, and a sink that is always ready, though the design has no FIFO. A refused sample fails the check.")
  boolean neverWait;

  @Mixin RtlOption source;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the test patterns (default 1).")
  long seed = 1;

  @Option(
      names = "--trace",
      description =
          "Leave trace.vcd, with the clocks around the failure or else the first ones, in the output directory (default: the current one).")
  boolean trace;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Keep the simulated registers in this directory, as registers.hex.")
  @Nullable Path directory;

  @Option(names = "--json", description = "Print the result as JSON on standard output.")
  boolean json;

  @Mixin NodeOption node;

  @Override
  int call(Device device) {
    Device checked = new Device(node.of(device), device.codec(), List.of(), Map.of());
    if (node.node != null
        && (given("--input", "--frames", "--all-codewords", "--fail")
            || (directory != null && !trace))) {
      throw new InputException(
          "--node",
          "plays its own vectors and keeps no dump, so it takes no --input, --frames, --all-codewords or --fail, and -o only with --trace");
    }
    OptionalLong count =
        frames == null
            ? OptionalLong.empty()
            : OptionalLong.of(Ranges.within("--frames", frames, 0, Long.MAX_VALUE));
    Impairments impairments =
        new Impairments(
            options::outages,
            Impairments.ASSUMED.comparators(),
            Impairments.ASSUMED.noise(),
            model -> {
              refuse("is for a network here; run --fail breaks an array's wires", "--fail");
              return BrokenWires.none(model);
            });
    try (Input input = signalFile == null ? null : files().open(signalFile);
        Recording recording =
            input == null ? null : hitOptions.recording(terminal(), input, signalOptions)) {
      Simulation simulation =
          new Simulation(
              options.simulator(),
              seed,
              count,
              allCodewords,
              neverWait,
              Optional.ofNullable(recording),
              impairments,
              progress());
      return summarise(
          new Cosimulation(checked, simulation)
              .check(
                  source.directory,
                  directory == null ? Path.of(".") : directory,
                  directory != null && node.node == null,
                  trace),
          json);
    }
  }
}
