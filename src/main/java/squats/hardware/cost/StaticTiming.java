package squats.hardware.cost;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import squats.error.ToolException;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Tool;
import squats.io.template.Templates;

/**
 * The clock and power of an ASIC netlist by OpenSTA, before layout and so without wires.
 *
 * @param milliwatts at {@link #POWER_MHZ} and the given activity
 */
public record StaticTiming(double megahertz, double milliwatts) {
  public static final int POWER_MHZ = 100;

  /** In nanoseconds. */
  private static final double PERIOD = 1000.0 / POWER_MHZ;

  /** Versions since March 2025 say {@code worst slack max}. */
  private static final Pattern SLACK = Pattern.compile("(?m)^worst slack(?: max)? +(\\S+) *$");

  private static final Pattern WATTS = Pattern.compile("(?m)^Total(?: +\\S+){3} +(\\S+) +\\S+%");

  /**
   * OpenSTA exits with 0 after an error. The rest is how it tells of paths that it did not time.
   */
  private static final Pattern TROUBLE =
      Pattern.compile("(?m)^.*(Error|missing set_(in|out)put_delay|unclocked register).*$");

  /** Analyses what {@link Synthesis#asic} left; every net toggles in this share of the clocks. */
  public static StaticTiming of(RtlFiles rtl, Synthesis synthesis, double activity) {
    synthesis
        .work()
        .write(
            "timing.tcl",
            Templates.render(
                "cost/timing.tcl",
                Map.of(
                    "top",
                    rtl.unit(),
                    "liberty",
                    Synthesis.LIBERTY,
                    "netlist",
                    Synthesis.NETLIST,
                    "period",
                    PERIOD,
                    "activity",
                    activity)));
    String report =
        Tool.STA.run(
            synthesis.work().directory(),
            synthesis.limit(),
            List.of("-no_init", "-no_splash", "-exit", "timing.tcl"));
    return read(report);
  }

  /** OpenSTA has no JSON report. */
  static StaticTiming read(String report) {
    Matcher trouble = TROUBLE.matcher(report);
    if (trouble.find()) {
      throw new ToolException("sta could not time the whole core: " + trouble.group());
    }
    double nanoseconds = PERIOD - number(SLACK, report);
    double watts = number(WATTS, report);
    if (!Double.isFinite(nanoseconds) || nanoseconds <= 0) {
      throw Tool.STA.notUnderstood("the worst slack", report);
    }
    if (!Double.isFinite(watts) || watts <= 0) {
      throw Tool.STA.notUnderstood("the total power", report);
    }
    return new StaticTiming(1000 / nanoseconds, 1000 * watts);
  }

  private static double number(Pattern pattern, String report) {
    Matcher match = pattern.matcher(report);
    return match.find() ? NumberUtils.toDouble(match.group(1), Double.NaN) : Double.NaN;
  }
}
