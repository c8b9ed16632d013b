package squats.hardware.cost;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.error.ToolException;
import squats.hardware.energy.Energy;
import squats.hardware.energy.Workload;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Tool;
import squats.hardware.tools.Yosys;
import squats.io.safe.Failures;
import squats.io.safe.Scratch;

/** Synthesizes RTL with Yosys in a scratch directory, which keeps the netlist for later steps. */
public record Synthesis(Scratch work, Duration limit) {
  /** The default cells, from Debian's {@code qflow-tech-osu018}. */
  public static final Path OSU_LIBERTY =
      Path.of("/usr/share/qflow/tech/osu018/osu018_stdcells.lib");

  static final String LIBERTY = "cells.lib";
  static final String NETLIST = "netlist.v";

  /** Maps for area, then buffers the nets with many loads, so that timing means something. */
  private static final String MAPPING =
      "abc -liberty " + LIBERTY + " -script +strash;dc2;dch;map,-a;topo;buffer,-p,-N,16";

  /** For an FPGA. Further commands see the finished netlist. */
  public Resources fpga(RtlFiles rtl, Target target, String... afterwards) {
    yosys(
        rtl.stageForYosys(work),
        target.synthesis() + " -top " + rtl.unit().name(),
        // Yosys 0.23 gives each ECP5 flip-flop an inverter of its own for the reset, and some
        // Xilinx ones a gate for the enable. One serves them all.
        "opt_merge -share_all t:LUT*",
        "tee -o stat.json stat -json",
        String.join("\n", afterwards));
    return YosysReport.cells(Tool.YOSYS.written(work, "stat.json"), target);
  }

  /** For a standard-cell library. A ROM becomes logic. */
  public Resources asic(RtlFiles rtl, Path liberty, String... afterwards) {
    return asic(rtl, liberty, false, afterwards);
  }

  /** What the last module spends on a recording, if it was synthesized to be {@code simulated}. */
  Energy energy(RtlFiles rtl, Path liberty, Workload workload) {
    return Energy.of(
        new Energy.Netlists(rtl.unit().name(), work.read("generic.json"), work.read("mapped.json")),
        liberty.toString(),
        work.read(LIBERTY),
        workload);
  }

  Resources asic(RtlFiles rtl, Path liberty, boolean simulated, String... afterwards) {
    stage(liberty);
    yosys(
        rtl.stageForYosys(work),
        "hierarchy -top " + rtl.unit().name(),
        "proc",
        "setattr -unset rom_style -unset ram_style",
        Target.ASIC.synthesis(),
        "tee -o stat.json stat -json",
        simulated ? "write_json generic.json" : "",
        "dfflibmap -liberty " + LIBERTY,
        MAPPING,
        "splitnets",
        "opt_clean -purge",
        "tee -o area.txt stat -liberty " + LIBERTY,
        "write_verilog -noattr -noexpr " + NETLIST,
        simulated ? "write_json mapped.json" : "",
        String.join("\n", afterwards));
    Resources generic = YosysReport.cells(Tool.YOSYS.written(work, "stat.json"), Target.ASIC);
    return new Resources(area(), generic.flipFlops(), 0);
  }

  /** The area of a library's two-input NAND. */
  public double gateArea(Path liberty) {
    stage(liberty);
    work.write("gate.v", "module gate(input a, b, output y); assign y = ~(a & b); endmodule\n");
    yosys(
        "read_verilog gate.v",
        "synth",
        "abc -liberty " + LIBERTY + " -script +strash;map,-a",
        "tee -o area.txt stat -liberty " + LIBERTY);
    return area();
  }

  /** Runs Yosys commands in the scratch directory. */
  public void yosys(String... commands) {
    Yosys.run(
        work,
        limit,
        Stream.of(commands).filter(command -> !command.isEmpty()).toArray(String[]::new));
  }

  private void stage(Path liberty) {
    try {
      Files.copy(liberty, work.resolve(LIBERTY), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      if (liberty.equals(OSU_LIBERTY)) {
        throw new ToolException(
            "the default cell library is missing; on Debian or Ubuntu: apt-get install qflow-tech-osu018, or give --liberty");
      }
      throw Failures.reading(liberty, e);
    }
    if (!work.read(LIBERTY).contains("library")) {
      throw new InputException(liberty.toString(), "is not a Liberty file");
    }
  }

  /** Yosys 0.23 leaves the area out of its JSON. */
  private double area() {
    return YosysReport.area(Tool.YOSYS.written(work, "area.txt"));
  }
}
