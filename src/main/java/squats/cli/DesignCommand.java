package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import squats.design.Capacity;
import squats.design.Design;
import squats.encoder.Model;
import squats.files.Input;
import squats.formats.DesignFile;

/** A command whose first argument is a design file. */
abstract class DesignCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file (TOML).")
  Path designFile;

  /** Reads the design and prints its warnings. */
  Design design() {
    try (Input input = terminal().open(designFile)) {
      Design design = DesignFile.read(input);
      terminal().warn(Capacity.warnings(design));
      return design;
    }
  }

  /** The design with its codebook. */
  Model model() {
    Design design = design();
    Model model = DesignFile.model(design, designFile);
    if (!design.codebook().file().isEmpty()) {
      terminal().protect(designFile.resolveSibling(design.codebook().file()));
    }
    return model;
  }
}
