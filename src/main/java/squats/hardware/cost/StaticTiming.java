package squats.hardware.cost;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import squats.error.ToolException;
import squats.hardware.rtl.Core;
import squats.hardware.tools.Child;
import squats.hardware.tools.Tool;
import squats.io.template.Templates;

/**
 * The clock and power of an ASIC netlist by OpenSTA, before layout and so without wires.
 *
 * @param milliwatts at {@link #POWER_MHZ} and the given activity
 */
public record StaticTiming(double megahertz, double milliwatts) {
  public static final int POWER_MHZ = 100;

  /** Analyses what {@link Synthesis#asic} left; every net toggles in this share of the clocks. */
  public static StaticTiming of(Core core, Synthesis synthesis, double activity) {
    double period = 1000.0 / POWER_MHZ;
    synthesis
        .work()
        .write(
            "timing.tcl",
            Templates.render(
                "cost/timing.tcl",
                Map.of(
                    "core",
                    core,
                    "liberty",
                    Synthesis.LIBERTY,
                    "netlist",
                    Synthesis.NETLIST,
                    "period",
                    period,
                    "activity",
                    activity)));
    String report =
        Tool.STA.run(
            synthesis.work().directory(),
            synthesis.limit(),
            List.of("-no_init", "-no_splash", "-exit", "timing.tcl"));
    double slack = number(report, "worst slack\\s+(\\S+)");
    return new StaticTiming(
        1000 / (period - slack),
        1000 * number(report, "(?m)^Total\\s+\\S+\\s+\\S+\\s+\\S+\\s+(\\S+)"));
  }

  /** OpenSTA has no JSON report, and exits with 0 after an error. */
  private static double number(String report, String pattern) {
    Matcher match = Pattern.compile(pattern).matcher(report);
    double value = match.find() ? NumberUtils.toDouble(match.group(1), Double.NaN) : Double.NaN;
    if (!Double.isFinite(value) || report.contains("Error")) {
      throw new ToolException("sta gave no result:\n" + Child.tail(report));
    }
    return value;
  }
}
