package squats.job;

import java.nio.file.Path;
import squats.cosim.Vectors;
import squats.encoder.Model;
import squats.files.OutputDirectory;
import squats.kit.Kit;
import squats.prove.Proof;
import squats.rtl.Generator;

/** Writes a design's RTL and all that ships with it. */
public final class Generation {
  private Generation() {}

  /** Whole or not at all. Several designs can share a directory. */
  public static void into(Path directory, Model model, boolean testbench) {
    try (OutputDirectory out = new OutputDirectory(directory, "core:" + model.design().name())) {
      Generator.write(model, out);
      Proof.write(model, out);
      Kit.write(model, out);
      if (testbench) {
        Vectors.write(model, out);
      }
      out.commit();
    }
  }
}
