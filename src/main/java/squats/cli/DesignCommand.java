package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import squats.io.design.DesignFile;
import squats.io.safe.Input;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.family.DesignRules;

/** A command whose first argument is a design file. */
abstract class DesignCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file (TOML).")
  Path designFile;

  /** Reads the design and prints its warnings. */
  Design design() {
    try (Input input = files().open(designFile)) {
      Design design = DesignFile.read(input);
      terminal().warn(DesignRules.warnings(design));
      return design;
    }
  }

  /** The design with its codebook. */
  Model model() {
    Design design = design();
    Model model = DesignFile.model(design, designFile);
    if (!design.codebook().file().isEmpty()) {
      files().protect(designFile.resolveSibling(design.codebook().file()));
    }
    return model;
  }
}
