package squats.job;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import squats.hardware.cost.Measured;
import squats.hardware.cost.PlaceAndRoute;
import squats.hardware.cost.Rival;
import squats.hardware.cost.StaticTiming;
import squats.hardware.cost.Target;
import squats.util.Json;
import squats.util.Names;

/**
 * What {@code cost --synthesize} found for a design and its rivals, and with what.
 *
 * @param gateArea that of the library's two-input NAND, for an ASIC
 * @param synthesizer the tool's name and version
 * @param timer the same, if the target has a timing tool
 */
record MeasuredCost(
    Target target,
    Costing.Measuring how,
    Measured design,
    Map<Rival, Measured> rivals,
    double gateArea,
    String synthesizer,
    Optional<String> timer) {

  Measured of(Rival rival) {
    return Objects.requireNonNull(rivals.get(rival));
  }

  /** The design's clock and power in words, each under its label. */
  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    timer.ifPresent(
        tool -> {
          facts.put(
              "clock",
              design
                  .megahertz()
                  .map(megahertz -> clock(megahertz, tool))
                  .orElse(
                      "not measured: the design does not fit an " + PlaceAndRoute.DEVICE.name()));
          design.milliwatts().ifPresent(milliwatts -> facts.put("power", power(milliwatts, tool)));
        });
    return facts;
  }

  /** The tools, and the conditions that all measurements share. */
  Json conditions() {
    Json tools = new Json().put("synthesis", synthesizer);
    timer.ifPresent(tool -> tools.put("timing", tool));
    Json json = new Json().put("tools", tools);
    if (target == Target.ASIC) {
      json.put("liberty", library())
          .put("power_clock_mhz", StaticTiming.POWER_MHZ)
          .put("activity", how.activity());
    } else if (timer.isPresent()) {
      json.put("device", PlaceAndRoute.DEVICE.name());
    }
    return json;
  }

  /** One module's clock and power, where the target has them. */
  Json timing(Measured module) {
    Json json = new Json();
    if (target == Target.ASIC) {
      json.put("clock_mhz", module.megahertz()).put("power_mw", module.milliwatts());
    } else if (timer.isPresent()) {
      json.put("fits", module.megahertz().isPresent()).put("clock_mhz", module.megahertz());
    }
    return json;
  }

  private String clock(double megahertz, String tool) {
    return target == Target.ASIC
        ? Names.format("%.0f MHz without wires, measured by %s on %s", megahertz, tool, library())
        : Names.format(
            "%.1f MHz on an %s, measured by %s", megahertz, PlaceAndRoute.DEVICE.name(), tool);
  }

  private String power(double milliwatts, String tool) {
    return Names.format(
        "%.3g mW at %d MHz with every net toggling in %s of the clocks, measured by %s",
        milliwatts, StaticTiming.POWER_MHZ, Names.number(how.activity()), tool);
  }

  private String library() {
    return String.valueOf(how.liberty().getFileName());
  }
}
