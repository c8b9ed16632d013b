package squats.planner;

import squats.io.recording.Signal;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;

/** Sizes {@code pulse.window} so that a recording's pulses are measured whole. */
final class Runs implements Bursts.Listener {
  private static final int STEP = 8;

  private final long[] start;
  private final long[] next;
  private long longest;

  private Runs(int columns) {
    start = new long[columns];
    next = new long[columns];
  }

  /**
   * The settings with a window as long as the longest run of samples past the threshold, within the
   * limits.
   */
  static Settings windowed(Settings settings, Signal signal, long samples, Remarks remarks) {
    Runs runs = new Runs(signal.columns().size());
    Bursts.play(signal, samples, settings.without(Key.KEEP).without(Key.MEASURE), runs);
    long window =
        Math.max(
            Pulses.of(settings).window(),
            Math.min(Pulses.MAX_WINDOW, (runs.longest + STEP - 1) / STEP * STEP));
    remarks.window(runs.longest, window);
    return settings.with(Key.WINDOW, window);
  }

  @Override
  public void event(long at, int column, long sample) {
    start[column] = at == next[column] ? start[column] : at;
    next[column] = at + 1;
    longest = Math.max(longest, at + 1 - start[column]);
  }
}
