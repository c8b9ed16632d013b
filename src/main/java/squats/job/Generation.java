package squats.job;

import java.nio.file.Path;
import java.util.function.Consumer;
import squats.devices.base.Hardware;
import squats.hardware.cosim.Vectors;
import squats.hardware.export.Export;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.Rtl;
import squats.io.safe.OutputDirectory;

/** Writes a design's RTL and all that ships with it. */
public final class Generation {
  private Generation() {}

  /** Whole or not at all. Several designs can share a directory. */
  public static Rtl into(
      Path directory, Hardware hardware, boolean testbench, Consumer<String> notes) {
    Rtl rtl = hardware.rtl();
    try (OutputDirectory out = new OutputDirectory(directory, "core:" + rtl.whole().name())) {
      Generator.write(rtl.listed(), out);
      Proof.write(hardware.proofs(), rtl.whole().sources(), out);
      Export.write(rtl, hardware.constants(), out);
      hardware.documents().forEach(document -> document.write(out));
      if (testbench) {
        rtl.tops().forEach(top -> Vectors.write(hardware.vectors(top), out));
      }
      Export.readme(rtl, out);
      out.commit();
      out.notes().forEach(notes);
    }
    return rtl;
  }
}
