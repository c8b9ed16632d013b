package squats.job;

import java.nio.file.Path;
import java.time.Duration;
import squats.hardware.cost.Estimate;
import squats.hardware.cost.PlaceAndRoute;
import squats.hardware.cost.Resources;
import squats.hardware.cost.StaticTiming;
import squats.hardware.cost.Synthesis;
import squats.hardware.cost.Target;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Tool;
import squats.io.safe.Scratch;
import squats.model.encode.Model;
import squats.util.Progress;

/** What a design costs on a target: estimated at once, or also measured with the real tools. */
public record Costing(Model model, Target target) {
  /**
   * How to measure.
   *
   * @param liberty the cells, for an ASIC
   * @param activity the share of clocks in which a net toggles, for an ASIC's power
   * @param limit for each run of a tool
   */
  public record Measuring(Path liberty, double activity, Duration limit) {
    public static final Measuring DEFAULT =
        new Measuring(Synthesis.OSU_LIBERTY, 0.1, Duration.ofMinutes(15));
  }

  public Outcome estimate() {
    return new CostSheet(Estimate.of(model, target));
  }

  /** Runs Yosys, and nextpnr for an iCE40 or OpenSTA for an ASIC. */
  public Outcome measure(Measuring how, Progress progress) {
    CostSheet sheet = new CostSheet(Estimate.of(model, target));
    progress.update("synthesizing", 0, 0);
    try (Scratch work = Scratch.create()) {
      RtlFiles rtl = RtlFiles.generate(model, work);
      Synthesis synthesis = new Synthesis(work, how.limit());
      if (target == Target.ASIC) {
        Tool.STA.require();
        sheet.measured(synthesis.asic(rtl, how.liberty()), synthesis.gateArea());
        sheet.timing(
            StaticTiming.of(rtl.core(), synthesis, how.activity()),
            how.activity(),
            String.valueOf(how.liberty().getFileName()));
      } else if (target == Target.ICE40) {
        Tool.NEXTPNR.require();
        Resources resources = synthesis.fpga(rtl, target);
        sheet.measured(resources, Estimate.GATE_AREA);
        sheet.clock(PlaceAndRoute.clock(rtl, resources, synthesis));
      } else {
        sheet.measured(synthesis.fpga(rtl, target), Estimate.GATE_AREA);
      }
    }
    return sheet;
  }
}
