package squats.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import squats.devices.base.Hardware;
import squats.hardware.cost.CostSheet;
import squats.hardware.cost.Measured;
import squats.hardware.cost.MeasuredCost;
import squats.hardware.cost.Measuring;
import squats.hardware.cost.Synthesis;
import squats.hardware.cost.Target;
import squats.hardware.energy.Workload;
import squats.hardware.tools.Tool;
import squats.io.recording.Signal;
import squats.io.safe.Scratch;
import squats.util.Outcome;
import squats.util.Parallel;
import squats.util.Progress;

/** What a design costs on a target: estimated at once, or also measured with the real tools. */
public final class Costing {
  private Costing() {}

  /** It measures if it is told how. */
  public static Outcome of(
      Hardware hardware, Target target, Optional<Measuring> measuring, Progress progress) {
    CostSheet sheet = hardware.costs(target);
    return sheet.outcome(
        measuring.map(how -> measure(sheet.subjects(), target, how, Optional.empty(), progress)));
  }

  /** Measures an ASIC, with its energy on a recording and on a link of so many picojoules a bit. */
  public static Outcome onRecording(
      Hardware hardware,
      Measuring how,
      IntFunction<Signal> recording,
      OptionalDouble link,
      Progress progress) {
    CostSheet sheet = hardware.costs(Target.ASIC);
    Signal signal = recording.apply(sheet.columns());
    Optional<Workload> workload = Optional.of(sheet.workload(signal));
    MeasuredCost measured = measure(sheet.subjects(), Target.ASIC, how, workload, progress);
    return sheet.withEnergy(sheet.outcome(Optional.of(measured)), measured, signal, link);
  }

  private static MeasuredCost measure(
      List<CostSheet.Subject> subjects,
      Target target,
      Measuring how,
      Optional<Workload> workload,
      Progress progress) {
    Optional<Tool> timer = target.timingTool();
    timer.ifPresent(Tool::require);
    progress.update("synthesizing", 0, 0);
    List<Measured> modules =
        Parallel.all(
            subjects, subject -> how.measure(subject.unit(), target, subject.clocked(), workload));
    try (Scratch work = Scratch.create()) {
      double gateArea =
          target == Target.ASIC
              ? new Synthesis(work, how.limit()).gateArea(how.liberty())
              : Target.GATE_AREA;
      return new MeasuredCost(
          target, how, modules, gateArea, Tool.YOSYS.version(), timer.map(Tool::version));
    }
  }
}
