package squats.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.hardware.rtl.Chip;
import squats.job.Generation;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;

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
  int call(Model model) {
    Optional<Chip> chip = node.of(model);
    chip.ifPresentOrElse(
        one -> Generation.into(directory, model, List.of(one), testbench),
        () -> Generation.into(directory, model, testbench));
    return wrote(chip.map(Chip::name).orElse(model.design().name()));
  }

  @Override
  int call(ArrayModel model) {
    node.refuse();
    Generation.into(directory, model, testbench);
    return wrote(model.design().name());
  }

  private int wrote(String name) {
    terminal().say("wrote " + directory.resolve(name + ".f") + " and its files");
    return Main.DONE;
  }
}
