package squats.job;

import java.nio.file.Path;
import squats.hardware.cosim.Vectors;
import squats.hardware.export.Export;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Generator;
import squats.io.safe.OutputDirectory;
import squats.model.encode.Model;

/** Writes a design's RTL and all that ships with it. */
public final class Generation {
  private Generation() {}

  /** Whole or not at all. Several designs can share a directory. */
  public static void into(Path directory, Model model, boolean testbench) {
    try (OutputDirectory out = new OutputDirectory(directory, "core:" + model.design().name())) {
      Generator.write(model, out);
      Proof.write(model, out);
      Export.write(model, out);
      if (testbench) {
        Vectors.write(model, out);
      }
      out.commit();
    }
  }
}
