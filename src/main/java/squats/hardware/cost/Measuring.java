package squats.hardware.cost;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import squats.hardware.energy.Workload;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.rtl.Unit;
import squats.io.safe.Scratch;

/**
 * How to measure with the real tools.
 *
 * @param liberty the cells, for an ASIC
 * @param activity the share of clocks in which a net toggles, for an ASIC's power
 * @param limit for each run of a tool
 */
public record Measuring(Path liberty, double activity, Duration limit) {
  public static final Measuring DEFAULT =
      new Measuring(Synthesis.OSU_LIBERTY, 0.1, Duration.ofMinutes(15));

  /**
   * One module's area by Yosys, and if asked its clock: by nextpnr for an iCE40, or OpenSTA for an
   * ASIC.
   */
  public Measured measure(Unit unit, Target target, boolean clocked) {
    return measure(unit, target, clocked, Optional.empty());
  }

  /** For an ASIC with its clock, a workload adds the energy. */
  public Measured measure(Unit unit, Target target, boolean clocked, Optional<Workload> workload) {
    try (Scratch work = Scratch.create()) {
      RtlFiles rtl = RtlFiles.generate(unit, work);
      Synthesis synthesis = new Synthesis(work, limit);
      Resources resources =
          target == Target.ASIC
              ? synthesis.asic(rtl, liberty, workload.isPresent())
              : synthesis.fpga(rtl, target);
      if (!clocked || target.timingTool().isEmpty()) {
        return Measured.untimed(resources);
      }
      if (target == Target.ASIC) {
        StaticTiming timing = StaticTiming.of(rtl, synthesis, activity);
        return new Measured(
            resources,
            true,
            Optional.of(timing.megahertz()),
            Optional.of(timing.milliwatts()),
            workload.map(recording -> synthesis.energy(rtl, liberty, recording)));
      }
      return new Measured(
          resources,
          true,
          PlaceAndRoute.clock(rtl, resources, synthesis),
          Optional.empty(),
          Optional.empty());
    }
  }
}
