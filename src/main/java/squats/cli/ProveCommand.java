package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.devices.base.Device;
import squats.job.Proving;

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
  int call(Device device) {
    return summarise(
        Proving.run(device.hardware(), source.directory, timeout.limit(), directory, progress()),
        json);
  }
}
