package squats.hardware.cost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.util.Json;
import squats.util.Names;

/**
 * What {@code cost --synthesize} found, and with what.
 *
 * @param modules in the order in which they were asked for
 * @param gateArea that of the library's two-input NAND, for an ASIC
 * @param synthesizer the tool's name and version
 * @param timer the same, if the target has a timing tool
 */
public record MeasuredCost(
    Target target,
    Measuring how,
    List<Measured> modules,
    double gateArea,
    String synthesizer,
    Optional<String> timer) {

  /** A module's clock and power in words, each under its label. */
  public Map<String, String> facts(Measured design) {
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
  public Json conditions() {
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
