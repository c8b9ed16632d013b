package squats.stages;

import java.util.function.IntSupplier;
import squats.model.design.EventCodes;
import squats.model.design.Pulses;
import squats.model.stage.Stage;

/**
 * Follows a moving baseline, in the hardware's integers. A sample moves it two samples later, and
 * only if it was no event.
 */
public final class Tracker implements Stage.Step {
  private final int shift;
  private final IntSupplier reach;
  private final int lanes;
  private int lane;
  private int held;
  private boolean quiet;
  private boolean blank;
  private final int patience;
  private final int zero;
  private final int top;
  private long sum;
  private int height;
  private int earlier;
  private int loud;
  private boolean loads = true;

  public Tracker(Pulses pulses, EventCodes codes) {
    this(pulses, codes, codes::reach, 1);
  }

  /** With several lanes, the first moves the baseline, and all are measured against it. */
  Tracker(Pulses pulses, EventCodes codes, IntSupplier reach, int lanes) {
    shift = pulses.tracking();
    this.reach = reach;
    this.lanes = lanes;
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
      quiet = true;
      loads = false;
      return zero;
    }
    int now = code - baseline();
    if (quiet) {
      sum += earlier;
      loud = Math.max(0, loud - 1);
    } else {
      loads = ++loud == patience;
    }
    quiet = Math.abs(height) <= reach.getAsInt();
    earlier = height;
    height = now;
    return zero + now;
  }

  @Override
  public void push(long[] codes, int count, int control) {
    for (int i = 0; i < count; i++) {
      codes[i] =
          Math.max(0, Math.min(top, lanes == 1 ? push((int) codes[i]) : pushLane((int) codes[i])));
    }
  }

  private int pushLane(int code) {
    boolean first = lane == 0;
    lane = (lane + 1) % lanes;
    if (!first) {
      return blank ? zero : zero + code - held;
    }
    held = baseline();
    blank = loads;
    return push(code);
  }

  @Override
  public int resting(int atRest) {
    return Math.max(0, Math.min(top, baseline() + atRest - zero));
  }
}
