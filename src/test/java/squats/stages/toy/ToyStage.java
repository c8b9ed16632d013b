package squats.stages.toy;

import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Levels;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;

/**
 * A stage that the product has never heard of, added by the recipe in the manual's architecture.
 * After a code that is off the baseline it blanks the next few, unless its port is high.
 */
public record ToyStage(int holdOff, Adc adc) implements Stage {
  private static final Key HOLD_OFF = new Key("pulse.toy_hold_off");

  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(35, HOLD_OFF);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      return settings.has(HOLD_OFF)
          ? Optional.of(new ToyStage((int) settings.whole(HOLD_OFF, 1, 15), adc))
          : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "toy";
  }

  @Override
  public String summary() {
    return "a toy blanks " + holdOff + " samples after each event";
  }

  @Override
  public int latency() {
    return 1;
  }

  @Override
  public Optional<Control> control() {
    return Optional.of(new Control("toy_bypass", 1, "with a sample: it is not blanked"));
  }

  @Override
  public Step start(Levels levels) {
    int[] left = {0};
    return (codes, count, bypass) -> {
      for (int i = 0; i < count; i++) {
        if (left[0] > 0 && bypass == 0) {
          left[0]--;
          codes[i] = adc.zero();
        } else if (codes[i] != adc.zero()) {
          left[0] = holdOff;
        }
      }
    };
  }

  @Override
  public void count(Bill bill, int tagBits) {
    bill.fixed("counter", 6).logic("code", adc.codeBits()).state(4L + adc.codeBits());
  }
}
