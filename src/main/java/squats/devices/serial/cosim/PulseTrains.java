package squats.devices.serial.cosim;

import java.util.function.IntConsumer;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Pulses;
import squats.util.SplitMix64;

/**
 * Makes up signals for the pulse stages. Their sizes lie around those at which a stage decides:
 * dips of about the threshold, flat tops of about the window, and steps of about the tracker's
 * patience.
 */
public final class PulseTrains {
  private final IntConsumer sink;
  private final Design design;
  private final Pulses pulses;
  private final EventCodes codes;
  private final SplitMix64 random;
  private int baseline;
  private long played;

  public PulseTrains(IntConsumer sink, Design design, SplitMix64 random) {
    this.sink = sink;
    this.design = design;
    this.random = random;
    pulses = design.pulses();
    codes = design.converter(0).eventCodes();
    baseline = codes.zero();
  }

  /** Plays about this many samples to every sensor. */
  public void play(long samples) {
    long patience = 1L << pulses.patienceBits();
    if (pulses.tracking() > 0 && 4 * patience < samples) {
      jaggedStep(patience);
    }
    while (played < samples) {
      switch (random.below(pulses.tracking() > 0 ? 24 : 16)) {
        case 16, 17, 18, 19, 20 -> drift();
        case 21 -> hold(random.below(2) * codes.top(), Math.min(patience + 8, samples));
        case 22 ->
            hold(
                baseline + 2 * codes.reach() + 2,
                Math.min(patience - 2 + random.below(8), samples));
        case 23 -> {
          baseline = random.below(codes.top() + 1);
          hold(baseline, Math.min(patience + 8, samples));
        }
        default -> pulse(random.below(2) * 2 - 1);
      }
    }
  }

  /**
   * A step whose samples all differ from their neighbours, so that it shows which one becomes the
   * baseline. A few are quiet.
   */
  private void jaggedStep(long patience) {
    int side = pulses.above() ? 1 : -1;
    hold(baseline, patience + 8);
    for (int n = 0; n < patience + 24; n++) {
      hold(
          n % 64 == 63 && n < 256
              ? baseline
              : baseline + side * (codes.reach() + 1) * (2 + 2 * (n % 3)),
          1);
    }
    hold(baseline, patience + 8);
  }

  private void pulse(int side) {
    int height = 0;
    for (int turns = 1 + random.below(8); turns > 0; turns--) {
      int move =
          random.below(3) == 0
              ? random.below(codes.top() / 2 + 2)
              : random.below(2) * codes.reach() + random.below(3);
      height += random.below(3) == 0 ? -move : move;
      hold(
          baseline + side * height,
          random.below(4) == 0
              ? Math.max(1, pulses.window() - 1 + random.below(4))
              : 1 + random.below(2));
    }
    hold(baseline, random.below(pulses.window() + 3));
  }

  private void drift() {
    int step = random.below(2 * codes.reach() + 3) - codes.reach() - 1;
    baseline = Math.max(0, Math.min(codes.top(), baseline + step));
    hold(baseline, 1 + random.below(Math.min(200, 2 << pulses.tracking())));
  }

  /** The later sensors get the same with a little noise. */
  private void hold(int code, long samples) {
    for (long n = 0; n < samples; n++, played++) {
      for (int m = 0; m < design.network().sensors(); m++) {
        sink.accept(Math.max(0, Math.min(codes.top(), code + random.below(m + 1))));
      }
    }
  }
}
