package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import squats.job.Generation;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;

@Command(
    name = "generate",
    description =
        "Write the Verilog, its file list NAME.f, and the files that fit it into a project.",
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

  @Override
  int call(Model model) {
    Generation.into(directory, model, testbench);
    return wrote(model.design().name());
  }

  @Override
  int call(ArrayModel model) {
    Generation.into(directory, model, testbench);
    return wrote(model.design().name());
  }

  private int wrote(String name) {
    terminal().say("wrote " + directory.resolve(name + ".f") + " and its files");
    return Main.DONE;
  }
}
