package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import squats.io.design.DesignFile;
import squats.io.safe.Input;
import squats.model.array.ArrayModel;
import squats.model.design.Design;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.family.ArrayRules;
import squats.model.family.DesignRules;

/** A command whose first argument is a design file. */
abstract class DesignCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file (TOML).")
  Path designFile;

  /** Reads the design, prints its warnings, and runs the command for its sort. */
  @Override
  public final Integer call() {
    Settings settings;
    try (Input input = files().open(designFile)) {
      settings = DesignFile.settings(input);
    }
    if (ArrayRules.describe(settings)) {
      refuse("does not apply to an array, whose decoder has no choices", "--decoder", "--budget");
      refuse("does not apply to an array, whose wires are taken to be right", "-q", "-u");
      refuse(
          "does not apply to an array, which has no converter",
          "--comparator-offset",
          "--comparator-noise");
      refuse(
          "is for a network of sensors, and not for an array",
          "--fail",
          "--sensor",
          "--mark-sensors");
      ArrayModel model = DesignFile.model(ArrayRules.validate(settings), designFile);
      terminal().warn(ArrayRules.warnings(model));
      protect(model.design().file());
      return call(model);
    }
    Design design = DesignRules.validate(settings);
    refuse(
        "is for an array, and " + designFile + " has no array.columns",
        "--hits",
        "--clock",
        "--count-from",
        "--threshold",
        "--baseline",
        "--pools",
        "--unexplained",
        "--by-wire",
        "--cluster-size");
    terminal().warn(DesignRules.warnings(design));
    protect(design.codebook().file());
    return call(DesignFile.model(design, designFile));
  }

  abstract int call(Model model);

  abstract int call(ArrayModel model);

  private void protect(String codebookFile) {
    if (!codebookFile.isEmpty() && codebookFile.indexOf(0) < 0) {
      files().protect(designFile.resolveSibling(codebookFile));
    }
  }
}
