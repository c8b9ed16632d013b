package squats.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.error.InputException;
import squats.hardware.cosim.ArrayCosim;
import squats.hardware.cosim.Cosim;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.RtlFiles;
import squats.io.hits.HitList;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.io.safe.Scratch;
import squats.job.CosimCheck;
import squats.job.NodeCheck;
import squats.job.Simulation;
import squats.job.array.ArrayCosimCheck;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;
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
  int call(Model model) {
    Optional<Chip> chip = node.of(model);
    if (chip.isPresent()) {
      return alone(model, chip.get());
    }
    try (Scratch scratch = Scratch.create();
        Input input = signalFile == null ? null : files().open(signalFile)) {
      Optional<Signal> signal =
          Optional.ofNullable(input)
              .map(
                  file -> signalOptions.open(terminal(), file, model.design().network().sensors()));
      RtlFiles rtl = source.files(model, scratch);
      Simulation simulation =
          new Simulation(
              new Cosim(model, rtl, options.simulator(), seed, neverWait),
              signal,
              new Simulation.Extent(count(), allCodewords),
              options.outages(model.design()),
              progress());
      CosimCheck check = new CosimCheck(model, simulation);
      return summarise(
          directory == null && !trace
              ? check.run()
              : check.into(directory == null ? Path.of(".") : directory, directory != null, trace),
          json);
    }
  }

  @Override
  int call(ArrayModel model) {
    node.refuse();
    ArrayCore core = new ArrayCore(model);
    try (Scratch scratch = Scratch.create();
        HitList hits =
            signalFile == null
                ? null
                : hitOptions.read(this, signalFile, signalOptions, model.design().size())) {
      ArrayCosimCheck check =
          new ArrayCosimCheck(
              new ArrayCosim(
                  core,
                  source.directory(core, scratch),
                  options.simulator(),
                  seed,
                  count(),
                  allCodewords),
              Optional.ofNullable(hits),
              progress());
      return summarise(
          directory == null && !trace
              ? check.run()
              : check.into(directory == null ? Path.of(".") : directory, directory != null, trace),
          json);
    }
  }

  private int alone(Model model, Chip chip) {
    if (signalFile != null
        || frames != null
        || allCodewords
        || !options.failures.isEmpty()
        || (directory != null && !trace)) {
      throw new InputException(
          "--node",
          "plays its own vectors and keeps no dump, so it takes no --input, --frames, --all-codewords or --fail, and -o only with --trace");
    }
    Optional<Path> traces =
        trace ? Optional.of(directory == null ? Path.of(".") : directory) : Optional.empty();
    return summarise(
        new NodeCheck(model, chip, options.simulator(), seed)
            .run(Optional.ofNullable(source.directory), traces),
        json);
  }

  private OptionalLong count() {
    return frames == null
        ? OptionalLong.empty()
        : OptionalLong.of(Ranges.within("--frames", frames, 0, Long.MAX_VALUE));
  }
}
