package squats.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import squats.cosim.Simulator;
import squats.cosim.Verilator;
import squats.design.Design;
import squats.network.Outages;

/** How to simulate. */
final class SimulationOptions {
  @Option(
      names = "--fail",
      paramLabel = "LINK[@FRAMES]",
      description =
          "Fail a link of a network, such as 's0->a' or 'a->sink@10-20', or all links out of a node. May be repeated.")
  List<String> failures = new ArrayList<>();

  Outages outages(Design design) {
    return Outages.parse(design.network().topology(), failures, "--fail");
  }

  Simulator simulator() {
    return new Verilator();
  }
}
