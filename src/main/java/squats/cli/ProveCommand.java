package squats.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.RtlFiles;
import squats.io.safe.Scratch;
import squats.job.Proving;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;
import squats.util.Names;

@Command(
    name = "prove",
    description =
        "Prove that the Verilog loses and repeats nothing, for all inputs and stalls. It needs Yosys and z3.",
    footer = "  squats prove design.toml")
final class ProveCommand extends DesignCommand {
  @Mixin RtlOption source;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where a failed proof leaves its waveform (default: the current directory).")
  Path directory = Path.of(".");

  @Mixin TimeoutOption timeout;

  @Option(names = "--json", description = "Print the results as JSON on standard output.")
  boolean json;

  @Override
  int call(Model model) {
    try (Scratch scratch = Scratch.create()) {
      return summarise(
          Proving.run(
              Proof.of(model),
              source.files(model, scratch),
              timeout.limit(),
              directory,
              progress()),
          json);
    }
  }

  @Override
  int call(ArrayModel model) {
    ArrayCore core = new ArrayCore(model);
    List<Proof> proofs = Proof.of(core);
    if (model.fans().taps() > Proof.MOST_TAPS) {
      terminal()
          .say(
              Names.format(
                  "note: the wires are left out, since channels meet them in over %,d places; cosim --all-codewords checks each channel",
                  Proof.MOST_TAPS));
    }
    try (Scratch scratch = Scratch.create()) {
      return summarise(
          Proving.run(
              proofs,
              RtlFiles.read(core, source.directory(core, scratch)),
              timeout.limit(),
              directory,
              progress()),
          json);
    }
  }
}
