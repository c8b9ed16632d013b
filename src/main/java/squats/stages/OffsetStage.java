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

/** Subtracts the baseline that the control port has set, as a tracker subtracts its own. */
public record OffsetStage(Adc adc, Intake intake) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(5, Key.CONTROL);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Intake intake = Intake.of(settings);
      return intake.controlled() && Pulses.of(settings).tracking() == 0
          ? Optional.of(new OffsetStage(adc, intake))
          : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "offset";
  }

  @Override
  public String summary() {
    return "a control register has the baseline";
  }

  @Override
  public int latency() {
    return 2;
  }

  @Override
  public Sort sort() {
    return Sort.STATELESS;
  }

  @Override
  public List<Levels.Level> levels() {
    return StageLevels.withZero(intake, Levels.Level.BASELINE);
  }

  @Override
  public Step start(Levels levels) {
    return new Step() {
      @Override
      public void push(long[] codes, int count, int control) {
        int offset = adc.zero() - levels.get(Levels.Level.BASELINE);
        for (int i = 0; i < count; i++) {
          codes[i] = clamped(codes[i] + offset);
        }
      }

      @Override
      public int resting(int atRest) {
        return clamped((long) atRest - adc.zero() + levels.get(Levels.Level.BASELINE));
      }
    };
  }

  @Override
  public void count(Bill bill, int tagBits) {
    int code = adc.codeBits();
    bill.logic("sum", code + 2).logic("clamp", code).state(2L * code + 2);
    bill.logic("difference", (double) code / intake.lanes()).above(code, adc.levels());
  }

  private int clamped(long code) {
    return (int) Math.max(0, Math.min(adc.levels(), code));
  }
}
