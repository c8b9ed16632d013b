package squats.stages;

import java.util.List;
import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Levels;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;
import squats.util.Bits;
import squats.util.Names;

/** Follows a moving baseline, or pedestal, and subtracts it. */
public record TrackerStage(Pulses pulses, Adc adc, Intake intake) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(10, Key.TRACKING);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      Intake intake = Intake.of(settings);
      return pulses.tracking() > 0
          ? Optional.of(new TrackerStage(pulses.everyNth(intake.lanes()), adc, intake))
          : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "tracker";
  }

  @Override
  public String summary() {
    return "the baseline follows over about "
        + Names.count(intake.lanes() << pulses.tracking(), "sample");
  }

  @Override
  public int latency() {
    return 2;
  }

  @Override
  public void check(Settings settings) {
    if (adc.ladder().isPresent()) {
      throw settings.refuse(
          Key.TRACKING,
          "subtracts codes, which takes even steps; use adc.range in place of adc.references, or remove it");
    }
    if (Adc.each(settings).stream().anyMatch(own -> own.eventCodes().reach() == 0)) {
      throw settings.refuse(
          Key.TRACKING,
          "follows the samples within adc.threshold of the baseline, so that must be at least one step");
    }
  }

  @Override
  public Step start(Levels levels) {
    int reach = adc.eventCodes().reach();
    return new Tracker(
        pulses,
        adc.eventCodes(),
        intake.levelsVary() ? levels::threshold : () -> reach,
        intake.lanes());
  }

  @Override
  public Sort sort() {
    return Sort.WIDE;
  }

  @Override
  public List<Levels.Level> levels() {
    return StageLevels.toCompare(intake);
  }

  @Override
  public List<String> parts() {
    return intake.multiplexed() ? List.of("rtl/ring") : List.of();
  }

  /** The signed width of a height within the threshold. */
  public int smallBits() {
    return 1
        + (intake.levelsVary()
            ? adc.codeBits()
            : Math.max(1, Bits.width(adc.eventCodes().reach())));
  }

  @Override
  public void count(Bill bill, int tagBits) {
    int code = adc.codeBits();
    int lanes = intake.lanes();
    int state = heightBits() + pulses.tracking() + smallBits() + pulses.patienceBits() + 2;
    bill.fixed("control", 6)
        .logic("height", 3 * heightBits())
        .logic("fraction", pulses.tracking())
        .logic("patience", 1.5 * pulses.patienceBits())
        .logic(intake.levelsVary() ? "threshold" : "reach", 2 * smallBits())
        .logic("lane", 2.0 * lanes * heightBits())
        .logic("zeros", intake.zerosVary() ? heightBits() : 0)
        .logic("channels", intake.multiplexed() ? state : 0)
        .state((long) lanes * (heightBits() + code));
    for (int lane = 0; lane < lanes; lane++) {
      bill.offset(heightBits(), intake.zerosVary() ? 0 : adc.zero()).above(code, adc.levels());
    }
    bill.ring(intake.channels(), state + (intake.multiplexed() ? heightBits() : 0));
  }

  /**
   * The signed width of the baseline and a height over it. The quickest tracker overshoots most.
   */
  public int heightBits() {
    return adc.codeBits() + (pulses.tracking() == 1 ? 3 : 2);
  }
}
