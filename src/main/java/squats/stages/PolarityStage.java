package squats.stages;

import java.util.List;
import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.EventCodes;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Levels;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;

/**
 * Turns every code on the wrong side of the baseline into the baseline. Where waveforms are kept,
 * {@link WaveformStage} minds the side instead.
 */
public record PolarityStage(boolean positive, Adc adc, Intake intake) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(30, Key.POLARITY);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      Intake intake = Intake.of(settings);
      return (pulses.above() == pulses.below() && !intake.controlled()) || pulses.waveform()
          ? Optional.empty()
          : Optional.of(new PolarityStage(pulses.above(), adc, intake));
    }
  }

  @Override
  public String name() {
    return "polarity";
  }

  @Override
  public String summary() {
    return intake.controlled()
        ? "control registers say which sides of the baseline count"
        : "only " + (positive ? "positive" : "negative") + " pulses count";
  }

  @Override
  public int latency() {
    return levels().isEmpty() && !intake.parallel() ? 0 : 1;
  }

  @Override
  public Sort sort() {
    return Sort.STATELESS;
  }

  @Override
  public List<Levels.Level> levels() {
    return intake.controlled()
        ? StageLevels.withZero(intake, Levels.Level.SIDES)
        : StageLevels.withZero(intake);
  }

  @Override
  public void check(Settings settings) {
    EventCodes codes = adc.eventCodes();
    if (!intake.levelsVary()
        && (positive ? codes.quietHigh() == codes.top() : codes.quietLow() == 0)) {
      throw settings.refuse(
          Key.POLARITY,
          "no code on that side is past the threshold; move adc.baseline or widen the converter's range");
    }
  }

  @Override
  public Step start(Levels levels) {
    int zero = adc.zero();
    return (codes, count, control) -> {
      int lowest = levels.passes(-1) ? 0 : zero;
      int highest = levels.passes(1) ? adc.levels() : zero;
      for (int i = 0; i < count; i++) {
        codes[i] = Math.max(lowest, Math.min(highest, codes[i]));
      }
    };
  }

  @Override
  public void count(Bill bill, int tagBits) {
    int code = adc.codeBits();
    if (latency() > 0) {
      bill.logic(intake.zerosVary() ? "zeros" : "choice", code).state(code);
      bill.offset(code, intake.zerosVary() ? 0 : adc.zero());
    } else if (adc.zero() != (positive ? 0 : adc.levels())) {
      bill.logic("clamp", code)
          .below(code, positive ? adc.zero() : 0)
          .above(code, positive ? -1 : adc.zero());
    }
  }
}
