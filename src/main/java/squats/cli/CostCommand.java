package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import squats.cost.Estimate;
import squats.cost.PlaceAndRoute;
import squats.cost.Resources;
import squats.cost.StaticTiming;
import squats.cost.Synthesis;
import squats.cost.Target;
import squats.encoder.Model;
import squats.error.InputException;
import squats.files.Scratch;
import squats.rtl.RtlFiles;
import squats.tools.Tool;

@Command(
    name = "cost",
    description =
        "Estimate what a design costs, beside raw samples and an event list; or measure it with the real tools.",
    footer = {
      "  squats cost design.toml --target ice40",
      "  squats cost design.toml --target asic --synthesize --json"
    })
final class CostCommand extends DesignCommand {
  @Option(
      names = "--target",
      required = true,
      paramLabel = "NAME",
      description = "ice40, ecp5, xilinx7 or asic.")
  Target target;

  @Option(
      names = "--synthesize",
      description = "Also run Yosys, and nextpnr for ice40 or OpenSTA for asic.")
  boolean synthesize;

  @Option(
      names = "--liberty",
      paramLabel = "FILE",
      description = "The cells to measure asic with (default: OSU 0.18 um).")
  Path liberty = Synthesis.OSU_LIBERTY;

  @Option(
      names = "--activity",
      paramLabel = "SHARE",
      description =
          "For asic power: the share of clocks in which a net toggles (default ${DEFAULT-VALUE}).")
  double activity = 0.1;

  @Mixin TimeoutOption timeout;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Override
  public Integer call() {
    if (!(activity >= 0 && activity <= 1)) {
      throw new InputException("--activity", "must be from 0 to 1, not " + activity);
    }
    if (!liberty.equals(Synthesis.OSU_LIBERTY) && (target != Target.ASIC || !synthesize)) {
      throw new InputException("--liberty", "is read only with --target asic --synthesize");
    }
    Model model = model();
    CostSheet sheet = new CostSheet(Estimate.of(model, target));
    if (synthesize) {
      terminal().update("synthesizing", 0, 0);
      try (Scratch work = Scratch.create()) {
        measure(RtlFiles.generate(model, work), new Synthesis(work, timeout.limit()), sheet);
      }
    }
    if (json) {
      terminal().json(sheet.json());
    } else {
      terminal().result(sheet.text());
    }
    return Main.DONE;
  }

  private void measure(RtlFiles rtl, Synthesis synthesis, CostSheet sheet) {
    if (target == Target.ASIC) {
      Tool.STA.require();
      Resources resources = synthesis.asic(rtl, liberty);
      sheet.measured(resources, synthesis.gateArea());
      sheet.timing(
          StaticTiming.of(rtl.core(), synthesis, activity),
          activity,
          String.valueOf(liberty.getFileName()));
    } else {
      if (target == Target.ICE40) {
        Tool.NEXTPNR.require();
      }
      Resources resources = synthesis.fpga(rtl, target);
      sheet.measured(resources, Estimate.GATE_AREA);
      if (target == Target.ICE40) {
        sheet.clock(PlaceAndRoute.clock(rtl, resources, synthesis));
      }
    }
  }
}
