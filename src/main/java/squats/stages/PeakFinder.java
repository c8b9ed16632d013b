package squats.stages;

import squats.model.design.EventCodes;
import squats.model.stage.Stage;

/**
 * Keeps the extreme sample of each pulse, and gives it out a fixed number of samples later.
 *
 * <p>A pulse starts when the signal is more than the threshold above its lowest point since the
 * last one. It ends when it is that far below its extreme, crosses the baseline, or has not passed
 * its extreme for the whole window.
 */
final class PeakFinder implements Stage.Step {
  private final int window;
  private final int zero;
  private final int leastDip;
  private final int[] kept;
  private int dip;
  private int place;
  private boolean rising;
  private boolean negative;
  private int extreme;
  private int age;

  /** The extreme, unless the threshold had risen past it when it came. */
  private int peak;

  PeakFinder(int window, EventCodes codes) {
    this.window = window;
    zero = codes.zero();
    leastDip = codes.reach();
    kept = new int[2 * Integer.highestOneBit(window)];
  }

  @Override
  public void push(long[] codes, int count, int threshold) {
    dip(threshold);
    for (int i = 0; i < count; i++) {
      codes[i] = push((int) codes[i]);
    }
  }

  /** Sets the port's value for later samples, and gives the threshold that then holds. */
  int dip(int threshold) {
    dip = Math.max(leastDip, threshold);
    return dip;
  }

  /** Whether a pulse is under way. */
  boolean rising() {
    return rising;
  }

  /** Whether the last sample is that pulse's extreme so far. */
  boolean atExtreme() {
    return rising && age == 0;
  }

  int push(int code) {
    int size = Math.abs(code - zero);
    place++;
    // Noise about the baseline changes nothing, and its sides would be hard to predict.
    if (extreme > 0 || size > dip) {
      follow(code, size);
    }
    int at = (place - window) & (kept.length - 1);
    int height = kept[at];
    kept[at] = 0;
    return zero + height;
  }

  private void follow(int code, int size) {
    age++;
    if (size > 0 && negative != (code < zero)) {
      endPulse(0);
      negative = code < zero;
    }
    if (size > extreme + (rising ? 0 : dip)) {
      rising = true;
      extreme = size;
      peak = size > dip ? size : 0;
      age = 0;
    } else if (!rising) {
      extreme = Math.min(extreme, size);
    } else if (extreme - size > dip || age == window) {
      endPulse(size);
    }
  }

  private void endPulse(int valley) {
    if (rising) {
      kept[(place - age) & (kept.length - 1)] = negative ? -peak : peak;
    }
    rising = false;
    extreme = valley;
  }
}
