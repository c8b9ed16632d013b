package squats.stages;

import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.EventCodes;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;

/**
 * Turns every code on the wrong side of the baseline into the baseline. Where waveforms are kept,
 * {@link WaveformStage} minds the side instead.
 */
public record PolarityStage(boolean positive, Adc adc) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(30, Key.POLARITY);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      return pulses.above() == pulses.below() || pulses.waveform()
          ? Optional.empty()
          : Optional.of(new PolarityStage(pulses.above(), adc));
    }
  }

  @Override
  public String name() {
    return "polarity";
  }

  @Override
  public String summary() {
    return "only " + (positive ? "positive" : "negative") + " pulses count";
  }

  @Override
  public int latency() {
    return 0;
  }

  @Override
  public void check(Settings settings) {
    EventCodes codes = adc.eventCodes();
    if (positive ? codes.quietHigh() == codes.top() : codes.quietLow() == 0) {
      throw settings.refuse(
          Key.POLARITY,
          "no code on that side is past the threshold; move adc.baseline or widen the converter's range");
    }
  }

  @Override
  public Step start() {
    int lowest = positive ? adc.zero() : 0;
    int highest = positive ? adc.levels() : adc.zero();
    return (codes, count, control) -> {
      for (int i = 0; i < count; i++) {
        codes[i] = Math.max(lowest, Math.min(highest, codes[i]));
      }
    };
  }

  @Override
  public void count(Bill bill) {
    bill.arithmetic(adc.codeBits());
  }
}
