package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.io.safe.Scratch;
import squats.job.Proving;
import squats.model.encode.Model;

@Command(
    name = "prove",
    description =
        "Prove the RTL's properties for all inputs and stalls, by induction with Yosys and z3.",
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
  public Integer call() {
    Model model = model();
    try (Scratch scratch = Scratch.create()) {
      return summarise(
          Proving.run(source.files(model, scratch), timeout.limit(), directory, progress()), json);
    }
  }
}
