package squats.hardware.cost;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import squats.error.InputException;
import squats.error.ToolException;
import squats.hardware.rtl.RtlFiles;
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

  private static final Pattern AREA =
      Pattern.compile("Chip area for (?:top )?module [^:]*: ([\\d.]+)");

  /** Maps for area, then buffers the nets with many loads, so that timing means something. */
  private static final String MAPPING =
      "abc -liberty " + LIBERTY + " -script +strash;dc2;dch;map,-a;topo;buffer,-p,-N,16";

  /** For an FPGA. */
  public Resources fpga(RtlFiles rtl, Target target) {
    yosys(
        rtl.stageForYosys(work),
        target.synthesis() + " -top " + rtl.core().name(),
        "tee -o stat.json stat -json");
    Map<String, Long> cells = cells("stat.json");
    return new Resources(
        (double) sum(cells, target::luts),
        sum(cells, target::flipFlops),
        sum(cells, target::blockRams));
  }

  /** For a standard-cell library. A ROM becomes logic. */
  public Resources asic(RtlFiles rtl, Path liberty) {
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
    yosys(
        rtl.stageForYosys(work),
        "hierarchy -top " + rtl.core().name(),
        "proc",
        "setattr -unset rom_style -unset ram_style",
        Target.ASIC.synthesis(),
        "tee -o stat.json stat -json",
        "dfflibmap -liberty " + LIBERTY,
        MAPPING,
        "splitnets",
        "opt_clean -purge",
        "tee -o area.txt stat -liberty " + LIBERTY,
        "write_verilog -noattr -noexpr " + NETLIST);
    return new Resources(area(), sum(cells("stat.json"), cell -> cell.contains("DFF") ? 1 : 0), 0);
  }

  /** After {@link #asic}: the area of the library's two-input NAND. */
  public double gateArea() {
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
    Yosys.run(work, limit, commands);
  }

  /** Yosys 0.23 leaves the area out of its JSON. */
  private double area() {
    Matcher area = AREA.matcher(work.read("area.txt"));
    if (!area.find()) {
      throw new ToolException("yosys reported no area; does the Liberty file give its cells one?");
    }
    return Double.parseDouble(area.group(1));
  }

  private Map<String, Long> cells(String report) {
    // The design is flat, so the first table of cells is the whole.
    Matcher table =
        Pattern.compile("\"num_cells_by_type\"\\s*:\\s*(\\{[^}]*})").matcher(work.read(report));
    if (!table.find()) {
      throw new ToolException("yosys wrote no cell counts; squats needs version 0.23 or later");
    }
    return JsonParser.parseString(table.group(1)).getAsJsonObject().entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, e -> e.getValue().getAsLong()));
  }

  private static long sum(Map<String, Long> cells, ToIntFunction<String> weight) {
    return cells.entrySet().stream()
        .mapToLong(e -> e.getValue() * weight.applyAsInt(e.getKey()))
        .sum();
  }
}
