package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.devices.base.Device;
import squats.hardware.rtl.Rtl;
import squats.job.Generation;

@Command(
    name = "generate",
    description =
        "Write a design's Verilog, with a datasheet, constraints, a C encoder and other files for your project.",
    footer = "  squats generate design.toml -o rtl")
final class GenerateCommand extends DesignCommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "Where the files go. Files that squats did not write are left alone.")
  Path directory;

  @Option(
      names = "--testbench",
      description = "Add a self-checking Verilog testbench with vectors, for any simulator.")
  boolean testbench;

  @Mixin NodeOption node;

  @Override
  int call(Device device) {
    Rtl rtl =
        Generation.into(
            directory, node.of(device), testbench, note -> terminal().say("note: " + note));
    String name = (rtl.tops().size() == 1 ? rtl.tops().get(0) : rtl.whole()).name();
    terminal().say("wrote " + directory.resolve(name + ".f") + " and its files");
    return Main.DONE;
  }
}
