package squats.hardware.cosim;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;
import squats.hardware.tools.Tool;
import squats.hardware.tools.Yosys;
import squats.io.safe.Scratch;

/**
 * Simulates what Yosys makes of the RTL, in iCE40 cells. The netlist holds the ROM's content
 * itself, so one that synthesis lost shows as wrong beats.
 */
public record Netlist(Simulator simulator) implements Simulator {
  private static final int SLOWDOWN = 20;

  @Override
  public String version() {
    return simulator.version() + " on the iCE40 netlist of " + Tool.YOSYS.version();
  }

  @Override
  public long clockBudget() {
    return simulator.clockBudget() / SLOWDOWN;
  }

  @Override
  public Child start(RtlFiles rtl, Harness harness, long seed, Optional<Waveform> waveform) {
    try (Scratch work = Scratch.create()) {

      Map<String, String> sources = new LinkedHashMap<>();
      // Default values of ports are SystemVerilog that Icarus lacks; the netlist connects every
      // port.
      sources.put(
          "cells.v", "`define NO_ICE40_DEFAULT_ASSIGNMENTS\n" + Yosys.shared("ice40/cells_sim.v"));
      for (String top : harness.tops()) {
        Yosys.run(
            work,
            Duration.ofMinutes(30),
            rtl.stageForYosys(work),
            "synth_ice40 -top " + top,
            "splitnets",
            "opt_clean -purge",
            "write_verilog -noattr netlist.v");
        sources.put(top + "_netlist.v", work.read("netlist.v"));
      }
      return simulator.start(
          new RtlFiles(rtl.unit(), rtl.directory(), sources), harness, seed, waveform);
    }
  }
}
