package squats.job.array;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import squats.error.InputException;
import squats.hardware.cost.ArrayEstimate;
import squats.hardware.cost.Measured;
import squats.hardware.cost.PriorityEncoder;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.hardware.cost.Top;
import squats.hardware.export.ArrayFacts;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.ArrayGenerator;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Tool;
import squats.io.safe.Scratch;
import squats.job.Checked;
import squats.job.Costing;
import squats.job.Outcome;
import squats.model.array.ArrayModel;
import squats.util.Json;
import squats.util.Names;
import squats.util.Parallel;
import squats.util.Progress;
import squats.util.Table;

/** What an array costs on a target, beside a priority encoder for k hits. */
public final class ArrayCosting {
  /** Yosys takes too long past this many channels times k, which is about the rival's size. */
  private static final long MOST_TO_SYNTHESIZE = 1 << 13;

  /**
   * Past this, the decoder crowds an iCE40 so that nextpnr may never finish; it and the rival get
   * no clock.
   */
  private static final long MOST_TAPS_TO_ROUTE = 1000;

  private final ArrayCore core;
  private final Target target;
  private final ArrayModel.Fans fans;
  private final ArrayEstimate estimate;
  private final PriorityEncoder rival;

  /** What the tools found for each module. */
  private record Modules(
      Measured wires, Measured top, Measured decoder, Measured rival, String tools) {
    double ratio() {
      return wires.resources().logic() / rival.resources().logic();
    }
  }

  public ArrayCosting(ArrayModel model, Target target) {
    core = new ArrayCore(model);
    this.target = target;
    fans = model.fans();
    estimate = ArrayEstimate.of(core, fans, target);
    rival = new PriorityEncoder(model.channels(), model.design().events());
  }

  public Outcome estimate() {
    return sheet(Optional.empty());
  }

  /**
   * Runs Yosys, and nextpnr for an iCE40 or OpenSTA for an ASIC, on the three modules and the
   * rival.
   */
  public Outcome measure(Costing.Measuring how, Progress progress) {
    if ((long) core.channels() * rival.events() > MOST_TO_SYNTHESIZE) {
      throw new InputException(
          "--synthesize",
          Names.format(
              "is for up to %,d channels times k, since Yosys would take hours for %,d channels and k = %,d; measure a part of the array, or use the estimate",
              MOST_TO_SYNTHESIZE, core.channels(), rival.events()));
    }
    Optional<Tool> timer = target.timingTool();
    timer.ifPresent(Tool::require);
    progress.update("synthesizing", 0, 0);
    List<Measured> results = new ArrayList<>();
    try (Scratch work = Scratch.create();
        Parallel<Measured> parallel = new Parallel<>(Parallel.cores(), results::add)) {
      Path directory = RtlFiles.written(work, out -> ArrayGenerator.write(core, out));
      RtlFiles rtl = RtlFiles.read(core, directory);
      String decoder = core.module("decoder");
      boolean routable = target == Target.ASIC || fans.taps() <= MOST_TAPS_TO_ROUTE;
      parallel.submit(
          () ->
              how.measure(
                  new Top(RtlFiles.read(core, directory, decoder), decoder, core.decoderPorts()),
                  target,
                  routable));
      // With a wire for each channel there is no gate, and Yosys would have no cell to report.
      parallel.submit(
          () ->
              fans.inSummary().getMax() == 1
                  ? unclocked(estimate.wires())
                  : how.measure(
                      new Top(rtl, core.module("wires"), core.wiresPorts()), target, false));
      parallel.submit(() -> how.measure(Top.of(rtl), target, true));
      parallel.submit(() -> how.measure(rival.core(rtl), target, routable));
      parallel.finish();
    }
    String tools = Tool.YOSYS.version() + timer.map(tool -> ", " + tool.version()).orElse("");
    return sheet(
        Optional.of(
            new Modules(results.get(1), results.get(2), results.get(0), results.get(3), tools)));
  }

  private Outcome sheet(Optional<Modules> measured) {
    Table table =
        new Table()
            .row(
                core.name() + " on " + Names.of(target),
                target == Target.ASIC ? "um2" : "LUTs",
                "flip-flops",
                "block RAMs",
                "MHz");
    table.row(row("the wires alone, estimated", unclocked(estimate.wires())));
    measured.ifPresent(modules -> table.row(row("the wires alone, measured", modules.wires())));
    table.row(row("the top module, estimated", unclocked(estimate.top())));
    measured.ifPresent(
        modules ->
            table
                .row(row("the top module, measured", modules.top()))
                .row(row("the decoder, measured", modules.decoder()))
                .row(row("instead: priority encoder, measured", modules.rival())));
    Map<String, String> facts = ArrayFacts.of(core, fans);
    facts.put(
        "taps",
        Names.format(
            "%,d places where a channel meets a wire, such as diodes on a board", fans.taps()));
    facts.put(
        "priority encoder",
        Names.format(
                "it names %,d hit(s) in %,d bits, against %,d wire(s); ",
                rival.events(), rival.bits(), core.wires())
            + measured
                .map(
                    modules -> Names.format("the wires take %.2f times its logic", modules.ratio()))
                .orElse("--synthesize measures its logic, and the decoder's"));
    measured.ifPresent(modules -> facts.put("tools", modules.tools()));
    Json json =
        new Json()
            .put("target", Names.of(target))
            .put("channels", core.channels())
            .put("bits", core.wires())
            .put("taps", fans.taps())
            .put("fan_out", range(fans.out()))
            .put("fan_in", range(fans.inSummary()))
            .put("priority_encoder_bits", rival.bits())
            .put(
                "estimate",
                json(unclocked(estimate.top())).put("wires", json(unclocked(estimate.wires()))));
    measured.ifPresent(
        modules ->
            json.put(
                "measured",
                json(modules.top())
                    .put("wires", json(modules.wires()))
                    .put("decoder", json(modules.decoder()))
                    .put("priority_encoder", json(modules.rival()))
                    .put("wires_over_priority_encoder", modules.ratio())
                    .put("tools", modules.tools())));
    return new Checked(true, table + "\n\n" + Table.labelled(facts), json);
  }

  private static Measured unclocked(Resources resources) {
    return new Measured(resources, Optional.empty(), Optional.empty());
  }

  private static List<String> row(String label, Measured module) {
    Resources resources = module.resources();
    return List.of(
        label,
        Names.format("%,.0f", resources.logic()),
        Names.format("%,d", resources.flipFlops()),
        Names.format("%,d", resources.blockRams()),
        module.megahertz().map(megahertz -> Names.format("%.0f", megahertz)).orElse(""));
  }

  private Json json(Measured module) {
    Resources resources = module.resources();
    Json json =
        new Json()
            .put("luts", target == Target.ASIC ? 0 : Math.round(resources.logic()))
            .put("flip_flops", resources.flipFlops())
            .put("block_rams", resources.blockRams());
    if (target == Target.ASIC) {
      json.put("area_um2", resources.logic());
    }
    module.megahertz().ifPresent(megahertz -> json.put("clock_mhz", megahertz));
    module.milliwatts().ifPresent(milliwatts -> json.put("power_mw", milliwatts));
    return json;
  }

  private static Json range(IntSummaryStatistics counts) {
    return new Json().put("min", counts.getMin()).put("max", counts.getMax());
  }
}
