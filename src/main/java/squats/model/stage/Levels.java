package squats.model.stage;

import squats.model.design.Adc;
import squats.model.design.Intake;
import squats.model.design.Pulses;
import squats.util.Names;

/**
 * What one channel's stages compare with at present, where {@link Intake#levelsVary}. All are in
 * codes.
 */
public final class Levels {
  /** Each is a port of the stages that ask for it. */
  public enum Level {
    THRESHOLD(0),
    BASELINE(1),
    /** Bit 0 lets pulses above the baseline through, and bit 1 those below. */
    SIDES(2),
    /** The baseline of the channel's design, where the stages put a sample at rest. */
    ZERO(3);

    private final int slot;

    Level(int slot) {
      this.slot = slot;
    }

    public String port() {
      return Names.of(this);
    }

    public int bits(Adc adc) {
      return this == SIDES ? 2 : adc.codeBits();
    }
  }

  private final int[] values;

  /** Those of a channel's design. */
  public Levels(Adc own, Pulses pulses) {
    values =
        new int[] {
          own.eventCodes().reach(),
          own.zero(),
          (pulses.above() ? 1 : 0) + (pulses.below() ? 2 : 0),
          own.zero()
        };
  }

  public int get(Level level) {
    return values[level.slot];
  }

  public void set(Level level, int value) {
    values[level.slot] = value;
  }

  public void copy(Levels other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
  }

  public int threshold() {
    return get(Level.THRESHOLD);
  }

  /** Whether a sample this far above the baseline is on a side that counts. */
  public boolean passes(long height) {
    return (get(Level.SIDES) & (height > 0 ? 1 : 2)) != 0;
  }
}
