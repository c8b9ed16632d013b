package squats.job;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import squats.hardware.cost.Estimate;
import squats.hardware.cost.Measured;
import squats.hardware.cost.NodeEstimate;
import squats.hardware.cost.PlaceAndRoute;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Rival;
import squats.hardware.cost.StaticTiming;
import squats.hardware.cost.Synthesis;
import squats.hardware.cost.Target;
import squats.hardware.cost.Top;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.ChipGenerator;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Tool;
import squats.io.safe.Scratch;
import squats.model.encode.Model;
import squats.util.Parallel;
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

    /** One module's area, and if asked its clock. */
    public Measured measure(Top top, Target target, boolean clocked) {
      try (Scratch work = Scratch.create()) {
        Synthesis synthesis = new Synthesis(work, limit);
        if (target == Target.ASIC) {
          Resources resources = synthesis.asic(top, liberty);
          Optional<StaticTiming> timing =
              clocked ? Optional.of(StaticTiming.of(top, synthesis, activity)) : Optional.empty();
          return new Measured(
              resources, timing.map(StaticTiming::megahertz), timing.map(StaticTiming::milliwatts));
        }
        Resources resources = synthesis.fpga(top, target);
        return new Measured(
            resources,
            clocked && target == Target.ICE40
                ? PlaceAndRoute.clock(top, resources, synthesis)
                : Optional.empty(),
            Optional.empty());
      }
    }
  }

  public Outcome estimate() {
    if (model.design().onChips()) {
      return NodeSheet.of(Estimate.of(model, target));
    }
    return new CostSheet(Estimate.of(model, target), Optional.empty());
  }

  /** Runs Yosys, and nextpnr for an iCE40 or OpenSTA for an ASIC, on the design and its rivals. */
  public Outcome measure(Measuring how, Progress progress) {
    if (model.design().onChips()) {
      return nodes(Chip.all(new Core(model.design())), Optional.of(how), progress);
    }
    Optional<Tool> timer = target.timingTool();
    timer.ifPresent(Tool::require);
    progress.update("synthesizing", 0, 0);
    try (Scratch work = Scratch.create()) {
      RtlFiles rtl = RtlFiles.generate(model, work);
      Core core = new Core(model.design());
      int sensors = core.sensors();
      List<Measured> results = new ArrayList<>();
      try (Parallel<Measured> parallel = new Parallel<>(Parallel.cores(), results::add)) {
        parallel.submit(() -> how.measure(Top.of(rtl), target, true));
        for (Rival rival : Rival.values()) {
          parallel.submit(
              () -> how.measure(rival.core(core, rtl, sensors - 1), target, true).times(sensors));
        }
        parallel.finish();
      }
      Measured design = results.remove(0);
      Map<Rival, Measured> rivals = new EnumMap<>(Rival.class);
      Stream.of(Rival.values()).forEach(rival -> rivals.put(rival, results.remove(0)));
      double gateArea =
          target == Target.ASIC
              ? new Synthesis(work, how.limit()).gateArea(how.liberty())
              : Estimate.GATE_AREA;
      return new CostSheet(
          Estimate.of(model, target),
          Optional.of(
              new MeasuredCost(
                  target,
                  how,
                  design,
                  rivals,
                  gateArea,
                  Tool.YOSYS.version(),
                  timer.map(Tool::version))));
    }
  }

  /** Some nodes of a network of chips: estimated, and measured too if a way is given. */
  public Outcome nodes(List<Chip> chips, Optional<Measuring> how, Progress progress) {
    Estimate whole = Estimate.of(model, target);
    List<Measured> results = new ArrayList<>();
    if (how.isPresent()) {
      target.timingTool().ifPresent(Tool::require);
      progress.update("synthesizing", 0, 0);
      try (Scratch work = Scratch.create();
          Parallel<Measured> parallel = new Parallel<>(Parallel.cores(), results::add)) {
        Path files = RtlFiles.written(work, out -> ChipGenerator.write(model, chips, out));
        chips.forEach(
            chip ->
                parallel.submit(
                    () -> how.get().measure(Top.of(RtlFiles.read(chip, files)), target, true)));
        parallel.finish();
      }
    }
    return new NodeSheet(
        target, chips.stream().map(chip -> NodeEstimate.of(whole, chip)).toList(), results);
  }
}
