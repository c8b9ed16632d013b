package squats.planner;

import squats.io.recording.Signal;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Stages;

/** Sizes {@code pulse.window} so that a recording's pulses are measured whole. */
final class Runs implements Bursts.Listener {
  private static final int STEP = 8;

  private long start;
  private long next = -1;
  private long longest;

  /**
   * The settings with a window as long as the longest run of samples past the threshold, within the
   * limits.
   */
  static Settings windowed(Settings settings, Signal signal, long samples, Remarks remarks) {
    Adc adc = Adc.of(settings);
    Runs runs = new Runs();
    Bursts.play(
        signal,
        samples,
        adc,
        Stages.of(settings.without(Key.KEEP).without(Key.MEASURE), adc),
        runs);
    long window =
        Math.max(
            Pulses.of(settings).window(),
            Math.min(Pulses.MAX_WINDOW, (runs.longest + STEP - 1) / STEP * STEP));
    remarks.window(runs.longest, window);
    return settings.with(Key.WINDOW, window);
  }

  @Override
  public void event(long at, long sample) {
    start = at == next ? start : at;
    next = at + 1;
    longest = Math.max(longest, next - start);
  }
}
