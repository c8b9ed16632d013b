package squats.hardware.cost;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;
import squats.hardware.tools.Tool;
import squats.io.safe.Scratch;
import squats.model.design.ModuleName;

/** Finds the clock of a core on an iCE40 HX8K with nextpnr. */
public final class PlaceAndRoute {
  /** The part that is placed: the family's largest. */
  public static final Target.Fpga DEVICE =
      Target.ICE40.parts().get(Target.ICE40.parts().size() - 1);

  private static final String HARNESS = "timing" + ModuleName.JOINT + "harness";

  private static final Pattern GAVE_UP =
      Pattern.compile("Unable to (place|find (a|legal) placement)|Failed to expand region");
  private static final Pattern USED =
      Pattern.compile("ICESTORM_(?:LC|RAM): *(\\d{1,9})/ *(\\d{1,9})");

  /** Cells share their tiles' clocks and resets, so placing can fail from this share of them on. */
  private static final double NEARLY_ALL = 0.8;

  private PlaceAndRoute() {}

  /** The highest clock in MHz; empty if the core and its harness do not fit the part. */
  public static Optional<Double> clock(RtlFiles rtl, Resources resources, Synthesis synthesis) {
    if (resources.blockRams() > DEVICE.blockRams()
        || Math.max(resources.logic(), (double) resources.flipFlops()) > DEVICE.luts()) {
      return Optional.empty();
    }
    Scratch work = synthesis.work();
    synthesis.yosys(
        rtl.with(
                rtl.unit()
                    .parts()
                    .with("top", rtl.unit().name())
                    .with("ports", rtl.unit().ports())
                    .file(HARNESS + ".v", "cost/timing-harness.v"))
            .stageForYosys(work),
        "synth_ice40 -top " + HARNESS,
        // Later versions of Yosys leave these markers, which earlier ones of nextpnr try to place.
        "delete t:$scopeinfo",
        "write_json placed.json");
    Child.Result result =
        Tool.NEXTPNR.attempt(
            work.directory(),
            synthesis.limit(),
            List.of(
                "--hx8k",
                "--package",
                "ct256",
                "--json",
                "placed.json",
                "--freq",
                "200",
                "--timing-allow-fail",
                "--seed",
                "1",
                "--report",
                "report.json"));
    if (result.status() != 0) {
      if (full(result.output())) {
        return Optional.empty();
      }
      throw result.failure(Tool.NEXTPNR.command());
    }
    return Optional.of(megahertz(Tool.NEXTPNR.written(work, "report.json")));
  }

  /**
   * Whether nextpnr gave up placing, and its own count shows that some kind of cell has run out.
   */
  static boolean full(String output) {
    return GAVE_UP.matcher(output).find()
        && USED.matcher(output)
            .results()
            .anyMatch(
                used -> Long.parseLong(used.group(1)) > NEARLY_ALL * Long.parseLong(used.group(2)));
  }

  /** The slowest clock in nextpnr's report. */
  static double megahertz(String report) {
    double slowest;
    try {
      slowest =
          member(JsonParser.parseString(report), "fmax").getAsJsonObject().asMap().values().stream()
              .mapToDouble(clock -> Double.parseDouble(member(clock, "achieved").toString()))
              .min()
              .orElse(Double.NaN);
    } catch (JsonParseException | IllegalStateException | NumberFormatException e) {
      slowest = Double.NaN;
    }
    if (!Double.isFinite(slowest) || slowest <= 0) {
      throw Tool.NEXTPNR.notUnderstood("the clock", report);
    }
    return slowest;
  }

  private static JsonElement member(JsonElement object, String name) {
    return Objects.requireNonNullElse(object.getAsJsonObject().get(name), JsonNull.INSTANCE);
  }
}
