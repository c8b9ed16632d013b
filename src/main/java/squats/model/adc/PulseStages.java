package squats.model.adc;

import org.jspecify.annotations.Nullable;
import squats.model.design.Adc;
import squats.model.design.EventCodes;
import squats.model.design.Pulses;

/**
 * One sensor's codes on their way to its encoder: tracking, the threshold port, polarity, and
 * peaks.
 */
public final class PulseStages {
  /** What comes out while the first window fills. */
  public static final int NOTHING_YET = -1;

  private final int zero;
  private final int top;
  private final int lowest;
  private final int highest;
  private final @Nullable Tracker tracker;
  private final @Nullable PeakFinder peaks;
  private int filling;

  public PulseStages(Adc adc, Pulses pulses) {
    EventCodes codes = adc.eventCodes();
    zero = codes.zero();
    top = codes.top();
    lowest = pulses.below() ? 0 : zero;
    highest = pulses.above() ? top : zero;
    tracker = pulses.tracking() > 0 ? new Tracker(pulses, codes) : null;
    peaks = pulses.peaks() ? new PeakFinder(pulses.window(), codes) : null;
    filling = pulses.window();
  }

  /**
   * Takes a code and the threshold port's value, and gives what is kept of the code a window
   * earlier.
   */
  public int push(int code, int threshold) {
    int level = Math.max(lowest, Math.min(highest, tracker == null ? code : tracker.push(code)));
    level = threshold == 0 || Math.abs(level - zero) > threshold ? level : zero;
    if (peaks == null) {
      return level;
    }
    int kept = peaks.push(level);
    if (filling > 0) {
      filling--;
      return NOTHING_YET;
    }
    return kept;
  }

  /** The code of a signal at rest now, which pads a recording's end. */
  public int resting() {
    return tracker == null ? zero : Math.max(0, Math.min(top, tracker.baseline()));
  }

  /**
   * Replaces the first codes of a block with what is kept, at the threshold 0, and says how many
   * that is.
   */
  public int push(int[] codes, int count) {
    for (int i = 0; tracker != null && i < count; i++) {
      codes[i] = tracker.push(codes[i]);
    }
    for (int i = 0; i < count; i++) {
      codes[i] = Math.max(lowest, Math.min(highest, codes[i]));
    }
    for (int i = 0; peaks != null && i < count; i++) {
      codes[i] = peaks.push(codes[i]);
    }
    int early = Math.min(filling, count);
    filling -= early;
    System.arraycopy(codes, early, codes, 0, count - early);
    return count - early;
  }
}
