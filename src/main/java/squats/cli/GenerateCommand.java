package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import squats.cosim.Vectors;
import squats.encoder.Model;
import squats.files.OutputDirectory;
import squats.kit.Kit;
import squats.prove.Proof;
import squats.rtl.Generator;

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
  public Integer call() {
    Model model = model();
    try (OutputDirectory out = new OutputDirectory(directory, "core:" + model.design().name())) {
      Generator.write(model, out);
      Proof.write(model, out);
      if (testbench) {
        Vectors.write(model, out);
      }
      Kit.write(model, out);
      out.commit();
    }
    terminal().say("wrote " + directory.resolve(model.design().name() + ".f") + " and its files");
    return Main.DONE;
  }
}
