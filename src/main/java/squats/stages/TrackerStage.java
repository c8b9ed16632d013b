package squats.stages;

import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;
import squats.util.Bits;
import squats.util.Names;

/** Follows a moving baseline, or pedestal, and subtracts it. */
public record TrackerStage(Pulses pulses, Adc adc) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(10, Key.TRACKING);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      return pulses.tracking() > 0 ? Optional.of(new TrackerStage(pulses, adc)) : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "tracker";
  }

  @Override
  public String summary() {
    return "the baseline follows over about " + Names.count(1 << pulses.tracking(), "sample");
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
    if (adc.eventCodes().reach() == 0) {
      throw settings.refuse(
          Key.TRACKING,
          "follows the samples within adc.threshold of the baseline, so that must be at least one step");
    }
  }

  @Override
  public Step start() {
    return new Tracker(pulses, adc.eventCodes());
  }

  @Override
  public void count(Bill bill) {
    int counters = heightBits() + pulses.tracking() + pulses.patienceBits();
    bill.arithmetic(counters + 6.0 * heightBits())
        .state(
            counters + heightBits() + adc.codeBits() + Bits.width(adc.eventCodes().reach()) + 5L);
  }

  /**
   * The signed width of the baseline and a height over it. The quickest tracker overshoots most.
   */
  public int heightBits() {
    return adc.codeBits() + (pulses.tracking() == 1 ? 3 : 2);
  }
}
