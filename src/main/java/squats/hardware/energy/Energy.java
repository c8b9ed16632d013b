package squats.hardware.energy;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import squats.error.InputException;

/**
 * What a module spends for each sample of a recording, in picojoules.
 *
 * @param clock that of the clock's own edges, in the flip-flops' pins and inside them
 * @param logic that of all other nets
 * @param gatingSaves the part of the clock's that gates would save, where flip-flops have an enable
 * @param clocks those that it ran, for each sample
 */
public record Energy(
    double clock, double logic, double leakage, double gatingSaves, double clocks) {
  /** Leakage is for this clock. */
  public static final int MEGAHERTZ = 100;

  /**
   * Yosys's JSON of a module.
   *
   * @param generic in its own cells, which still show the enables
   * @param mapped in those of the library
   */
  public record Netlists(String top, String generic, String mapped) {}

  public double total() {
    return clock + logic + leakage;
  }

  /** Messages call the library by {@code name}. */
  public static Energy of(Netlists netlists, String name, String liberty, Workload workload) {
    try {
      CellLibrary library = new CellLibrary(name, liberty);
      GateList mapped =
          new GateList(netlists.mapped(), netlists.top(), type -> CellLogic.of(library.cell(type)));
      GateSimulation simulation = new GateSimulation(mapped);
      double samples = (double) workload.play(simulation);
      Switches switches = new Switches(library, mapped, simulation);
      double watts =
          mapped.instances.stream()
              .collect(
                  Collectors.groupingBy(
                      GateList.Instance::type, TreeMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .mapToDouble(
                  cells ->
                      (double) cells.getValue() * library.leakage(library.cell(cells.getKey())))
              .sum();
      return new Energy(
          switches.clock() / samples,
          switches.logic() / samples,
          watts * 1e6 / MEGAHERTZ * (double) simulation.clocks() / samples,
          switches.clock()
              / samples
              * idle(
                  new GateList(netlists.generic(), netlists.top(), CellLogic::ofYosys), workload),
          (double) simulation.clocks() / samples);
    } catch (IllegalArgumentException e) {
      throw new InputException(name, "cannot be read for energy: " + e.getMessage());
    }
  }

  /**
   * The share of the flip-flops' clocks that gates would stop. Those with one enable share a gate,
   * which takes as much as a flip-flop, and is left out unless it pays.
   */
  private static double idle(GateList list, Workload workload) {
    GateSimulation simulation = new GateSimulation(list);
    workload.play(simulation);
    Map<Integer, Long> groups =
        list.flipFlops.stream()
            .flatMap(flipFlop -> flipFlop.clocked().stream().boxed())
            .collect(Collectors.groupingBy(net -> net, Collectors.counting()));
    long saved =
        groups.entrySet().stream()
            .mapToLong(
                group ->
                    Math.max(
                        0, group.getValue() * simulation.low(group.getKey()) - simulation.clocks()))
            .sum();
    return (double) saved / (double) Math.max(1, list.flipFlops.size() * simulation.clocks());
  }
}
