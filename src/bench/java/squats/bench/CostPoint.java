package squats.bench;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import squats.devices.base.Hardware;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.hardware.rtl.Unit;

/** One drawn design on one target: its counted pieces, and what Yosys made of it. */
record CostPoint(int number, Target target, Counts counts, Resources measured, List<Part> parts) {
  /** Some modules' pieces, and their measured logic. */
  record Part(String name, Map<String, Double> pieces, double logic) {}

  /** Of a network of chips it takes one node: a sensor, or a relay. */
  static CostPoint of(int number, Target target) {
    String pairs = CostSamples.pairs(number, target);
    Hardware hardware = CostSamples.device(pairs).hardware();
    List<Unit> tops = hardware.rtl().tops();
    int round = number / CostSamples.ROUND;
    int top =
        number % CostSamples.ROUND == CostSamples.SENSOR_NODE
            ? 0
            : tops.size() - 1 - (tops.size() > 1 && pairs.contains("links") ? round % 2 : 0);
    Unit unit = tops.get(top);
    Counts counts = hardware.pieces(target).get(top);
    CostNetlist netlist = CostNetlist.of(unit, target);
    CostShares shares =
        new CostShares(netlist.module(), unit.sources(), List.copyOf(counts.modules().keySet()));
    return new CostPoint(
        number,
        target,
        counts,
        netlist.total(),
        parts(counts, shares.storing(), shares.logic(target)));
  }

  /**
   * A module without flip-flops cannot be told from the next one, and is measured with it. A design
   * with banked memories counts only as a whole.
   */
  private static List<Part> parts(Counts counts, Set<String> storing, Map<String, Double> logic) {
    if (counts.pieces().containsKey(Counts.BANK)) {
      return List.of();
    }
    List<String> modules = List.copyOf(counts.modules().keySet());

    Map<String, Map<String, Double>> joined = new TreeMap<>();
    String next =
        modules.stream().filter(storing::contains).reduce(CostShares.REST, (one, other) -> other);
    for (int n = modules.size() - 1; n >= 0; n--) {
      String module = modules.get(n);
      next = storing.contains(module) ? module : module.equals("front") ? CostShares.REST : next;
      Map<String, Double> its =
          joined.computeIfAbsent(
              module.equals("beside") ? CostShares.REST : next, any -> new TreeMap<>());
      counts.modules().get(module).forEach((piece, count) -> its.merge(piece, count, Double::sum));
    }

    return joined.entrySet().stream()
        .map(
            part ->
                new Part(part.getKey(), part.getValue(), logic.getOrDefault(part.getKey(), 0.0)))
        .toList();
  }
}
