package squats.job;

import java.nio.file.Path;
import java.util.List;
import squats.hardware.cosim.ArrayVectors;
import squats.hardware.cosim.NodeVectors;
import squats.hardware.cosim.Vectors;
import squats.hardware.export.Export;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.ArrayGenerator;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.ChipGenerator;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.io.safe.OutputDirectory;
import squats.model.array.ArrayModel;
import squats.model.encode.Model;

/** Writes a design's RTL and all that ships with it. */
public final class Generation {
  private Generation() {}

  /** Whole or not at all. Several designs can share a directory. */
  public static void into(Path directory, Model model, boolean testbench) {
    if (model.design().onChips()) {
      into(directory, model, Chip.all(new Core(model.design())), testbench);
      return;
    }
    try (OutputDirectory out = new OutputDirectory(directory, "core:" + model.design().name())) {
      Generator.write(model, out);
      Proof.write(Proof.of(model), Generator.sources(model), out);
      Export.write(model, out);
      if (testbench) {
        Vectors.write(model, out);
      }
      out.commit();
    }
  }

  /** The same for an array. */
  public static void into(Path directory, ArrayModel model, boolean testbench) {
    ArrayCore core = new ArrayCore(model);
    try (OutputDirectory out = new OutputDirectory(directory, "core:" + core.name())) {
      ArrayGenerator.write(core, out);
      Proof.write(Proof.of(core), ArrayGenerator.sources(core), out);
      Export.write(core, out);
      if (testbench) {
        ArrayVectors.write(core, out);
      }
      out.commit();
    }
  }

  /** The same for some nodes of a network of chips. */
  public static void into(Path directory, Model model, List<Chip> chips, boolean testbench) {
    try (OutputDirectory out = new OutputDirectory(directory, "core:" + model.design().name())) {
      ChipGenerator.write(model, chips, out);
      Proof.write(Proof.of(model, chips), ChipGenerator.sources(chips), out);
      Export.write(model, chips, out);
      if (testbench) {
        chips.forEach(chip -> new NodeVectors(model, chip, 1).write(out));
      }
      out.commit();
    }
  }
}
