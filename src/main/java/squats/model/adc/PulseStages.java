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
}
