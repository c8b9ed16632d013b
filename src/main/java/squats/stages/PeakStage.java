package squats.stages;

import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;
import squats.util.Names;

/**
 * Keeps one event for each pulse, at its extreme. If it is {@code ported}, a port can raise its
 * threshold.
 */
public record PeakStage(Pulses pulses, Adc adc, boolean tagged, boolean ported) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(40, Key.KEEP, Key.WINDOW);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      return pulses.peaks()
          ? Optional.of(
              new PeakStage(
                  pulses, adc, settings.flag(Key.FRAME_SYNC), settings.flag(Key.THRESHOLD_PORT)))
          : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "peaks";
  }

  @Override
  public String summary() {
    return "one event at the extreme of each pulse, "
        + Names.count(window(), "sample")
        + " later"
        + (ported ? "; the port threshold can raise the threshold" : "");
  }

  @Override
  public int latency() {
    return ported ? 5 : 4;
  }

  @Override
  public Optional<Control> control() {
    return ported ? Optional.of(ThresholdStage.port(adc)) : Optional.empty();
  }

  @Override
  public int window() {
    return pulses.window();
  }

  @Override
  public Step start() {
    return new PeakFinder(window(), adc.eventCodes());
  }

  @Override
  public void count(Bill bill) {
    int code = adc.codeBits();
    bill.arithmetic((pulses.above() && pulses.below() ? 8.0 : 6.0) * code + 1.2 * window() + 12)
        .state(8L * code + 3L * window() + 16)
        .shiftRegister(window() + 1, code + (tagged ? 1 : 0));
    if (ported) {
      bill.arithmetic(3.0 * code).state(3L * code + 3);
    }
  }
}
