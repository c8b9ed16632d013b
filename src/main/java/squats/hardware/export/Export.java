package squats.hardware.export;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import squats.hardware.rtl.Bus;
import squats.hardware.rtl.Rtl;
import squats.hardware.rtl.Unit;
import squats.io.safe.OutputDirectory;
import squats.util.Names;

/** Writes what goes with a design's RTL. The same design gives the same bytes. */
public final class Export {
  private static final double FPGA_NANOSECONDS = 10;
  private static final double ASIC_NANOSECONDS = 20;

  private Export() {}

  /**
   * Drafts each top's FuseSoC core and constraints, a VHDL package with these constants, and
   * IP-XACT for a single top; the caller commits them.
   */
  public static void write(Rtl rtl, Map<String, Integer> constants, OutputDirectory out) {
    rtl.whole()
        .document(
            "_pkg.vhd",
            "export/package.vhd",
            Map.of("tops", rtl.tops(), "constants", constants, "vhdl", new Vhdl()))
        .write(out);
    if (rtl.tops().size() == 1) {
      out.offer(
          "component.xml",
          rtl.tops()
              .get(0)
              .document(
                  ".xml",
                  "export/component.xml",
                  Map.of("buses", Bus.of(rtl.tops().get(0).ports())))
              .text());
    }
    for (Unit top : rtl.tops()) {
      List<String> sources =
          Stream.concat(rtl.extras().stream(), Stream.of(top))
              .flatMap(unit -> unit.sources().stream())
              .toList();
      top.document(".core", "export/fusesoc.core", Map.of("sources", sources)).write(out);
      top.document(".sdc", "export/timing.sdc", Map.of("nanoseconds", ASIC_NANOSECONDS)).write(out);
      top.document(".xdc", "export/clocks.xdc", Map.of("nanoseconds", FPGA_NANOSECONDS)).write(out);
      top.document("_quartus.sdc", "export/quartus.sdc", Map.of("nanoseconds", FPGA_NANOSECONDS))
          .write(out);
      if (top.crosses()) {
        top.document("_crossing.tcl", "export/crossing.tcl", Map.of()).write(out);
        top.document("_quartus_crossing.sdc", "export/quartus-crossing.sdc", Map.of()).write(out);
        top.document("_crossing.xdc", "export/crossing.xdc", Map.of()).write(out);
      }
    }
  }

  /** Offers a page that says what the drafted files are for. */
  public static void readme(Rtl rtl, OutputDirectory out) {
    Map<String, Object> seen = Map.of("rtl", rtl, "files", out.names());
    out.offer("README.md", rtl.whole().document(".md", "export/readme.md", seen).text());
  }

  /** For a datasheet: the clocks that the constraints ask for, with what so many of them last. */
  public static String clocks(String what, long clocks) {
    return Names.format(
        "the constraints ask for %.0f MHz on an FPGA (.xdc) and %.0f MHz on an ASIC (.sdc). At the first, %s takes %s. squats cost --synthesize measures the highest clock",
        1000 / FPGA_NANOSECONDS,
        1000 / ASIC_NANOSECONDS,
        what,
        Names.seconds((double) clocks * FPGA_NANOSECONDS / 1e9));
  }
}
