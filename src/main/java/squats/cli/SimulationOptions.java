package squats.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import squats.hardware.cosim.Icarus;
import squats.hardware.cosim.Netlist;
import squats.hardware.cosim.Simulator;
import squats.hardware.cosim.Verilator;
import squats.model.design.Design;
import squats.model.link.Outages;

/** How to simulate. */
final class SimulationOptions {
  @Option(
      names = "--fail",
      paramLabel = "LINK[@FRAMES]",
      description =
          "Fail a link of a network, such as 's0->a' or 'a->sink@10-20', or all links out of a node. In a run of an array, break a wire or a channel: 7=high, 7=low or channel12=high. May be repeated.")
  List<String> failures = new ArrayList<>();

  /** The simulators. */
  enum Choice {
    VERILATOR,
    ICARUS
  }

  @Option(
      names = "--simulator",
      paramLabel = "NAME",
      description =
          "verilator (default), or icarus, which is slow but also finds unknown (X) values.")
  Choice choice = Choice.VERILATOR;

  @Option(
      names = "--netlist",
      description = "Simulate Yosys's gate-level netlist for an iCE40 in place of the RTL.")
  boolean netlist;

  Outages outages(Design design) {
    return Outages.parse(design.network().topology(), failures, "--fail");
  }

  Simulator simulator() {
    Simulator simulator = choice == Choice.ICARUS ? new Icarus() : new Verilator();
    return netlist ? new Netlist(simulator) : simulator;
  }
}
