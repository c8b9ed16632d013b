package squats.stages;

import squats.model.design.EventCodes;
import squats.model.design.Pulses;
import squats.model.stage.Stage;

/**
 * Follows a moving baseline, in the hardware's integers. A sample moves it two samples later, and
 * only if it was no event.
 */
public final class Tracker implements Stage.Step {
  private final int shift;
  private final int reach;
  private final int patience;
  private final int zero;
  private final int top;
  private long sum;
  private int height;
  private int earlier;
  private int loud;
  private boolean loads = true;

  public Tracker(Pulses pulses, EventCodes codes) {
    shift = pulses.tracking();
    reach = codes.reach();
    patience = 1 << pulses.patienceBits();
    zero = codes.zero();
    top = codes.top();
    sum = (long) zero << shift;
  }

  /** The baseline's code now. It may overshoot the converter's range a little. */
  private int baseline() {
    return (int) (sum >> shift);
  }

  /** Takes a code, and gives that of its height over the design's fixed baseline, unclamped. */
  public int push(int code) {
    if (loads) {
      sum = (2L * code + 1) << (shift - 1);
      height = 0;
      earlier = 0;
      loud = 0;
      loads = false;
      return zero;
    }
    int now = code - baseline();
    if (Math.abs(earlier) <= reach) {
      sum += earlier;
      loud = Math.max(0, loud - 1);
    } else {
      loads = ++loud == patience;
    }
    earlier = height;
    height = now;
    return zero + now;
  }

  @Override
  public void push(long[] codes, int count, int control) {
    for (int i = 0; i < count; i++) {
      codes[i] = Math.max(0, Math.min(top, push((int) codes[i])));
    }
  }

  @Override
  public int resting(int atRest) {
    return Math.max(0, Math.min(top, baseline() + atRest - zero));
  }
}
