package squats.hardware.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import squats.util.Json;
import squats.util.Names;
import squats.util.Table;

/** Modules and their costs, as rows for people. Adding a row gives the same figures as JSON. */
public final class CostTable {
  private final Table table = new Table();
  private final boolean asic;
  private final double measuredGate;
  private final int extras;
  private boolean extrapolated;

  /** The extra columns stand between the resources and the clock. */
  public CostTable(String title, Target target, Optional<MeasuredCost> measured, String... extra) {
    asic = target == Target.ASIC;
    measuredGate = measured.map(MeasuredCost::gateArea).orElse(Target.GATE_AREA);
    extras = extra.length;
    row(
        List.of(
            title + " on " + Names.of(target),
            asic ? "area, um2" : "LUTs",
            "flip-flops",
            asic ? "gates" : "block RAMs"),
        extra,
        measured.flatMap(MeasuredCost::timer).isPresent() ? "MHz" : "");
  }

  public Json estimated(String label, Resources resources, String... extra) {
    extrapolated |= resources.extrapolated();
    row(
        cells(label + (resources.extrapolated() ? " *" : ""), resources, Target.GATE_AREA),
        extra,
        "");
    return json(resources);
  }

  public Json measured(String label, Measured module) {
    row(
        cells(label, module.resources(), measuredGate),
        new String[0],
        module.megahertz().map(f -> Names.format("%.0f", f)).orElse(""));
    Json json = json(module.resources(), measuredGate).put("clock_mhz", module.megahertz());
    if (module.timed()) {
      json.put(
          asic ? "power_mw" : "fits", asic ? module.milliwatts() : module.megahertz().isPresent());
    }
    return json;
  }

  /** An estimate that has no row. */
  public Json json(Resources resources) {
    return json(resources, Target.GATE_AREA).put("extrapolated", resources.extrapolated());
  }

  private Json json(Resources resources, double gateArea) {
    Json json =
        new Json()
            .put("luts", asic ? 0 : Math.round(resources.logic()))
            .put("flip_flops", resources.flipFlops())
            .put("block_rams", resources.blockRams());
    return asic
        ? json.put("area_um2", resources.logic())
            .put("gate_equivalents", Math.round(resources.logic() / gateArea))
        : json;
  }

  @Override
  public String toString() {
    return table
        + (extrapolated
            ? "\n* outside the range of the designs that the estimate was fitted on; --synthesize measures it"
            : "");
  }

  private List<String> cells(String label, Resources resources, double gateArea) {
    return List.of(
        label,
        Names.format("%,.0f", resources.logic()),
        Names.format("%,d", resources.flipFlops()),
        Names.format(
            "%,d", asic ? Math.round(resources.logic() / gateArea) : resources.blockRams()));
  }

  private void row(List<String> first, String[] extra, String clock) {
    List<String> cells = new ArrayList<>(first);
    IntStream.range(0, extras).forEach(n -> cells.add(n < extra.length ? extra[n] : ""));
    cells.add(clock);
    table.row(cells);
  }
}
