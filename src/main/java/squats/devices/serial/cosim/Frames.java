package squats.devices.serial.cosim;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Pulses;
import squats.util.SplitMix64;

/** Makes up frames of codes, an instant of all sensors at a time. */
public final class Frames {
  private final IntConsumer sink;
  private final Design design;
  private final Shape shape;
  private final Pulses pulses;
  private final EventCodes codes;
  private final SplitMix64 random;
  private final int sensors;
  private final int samples;
  private final int events;
  private final long budget;
  private long wordsAlone;

  /** The budget is about the number of samples that there is time for. */
  public Frames(IntConsumer sink, Design design, SplitMix64 random, long budget) {
    this.sink = sink;
    this.design = design;
    this.random = random;
    this.budget = budget;
    shape = Shape.of(design);
    pulses = design.pulses();
    codes = design.adc().eventCodes();
    sensors = design.network().sensors();
    samples = sensors * design.frame().samples();
    events = design.frame().events();
  }

  /**
   * Reads codewords alone in their register: all if that is affordable or demanded, else an even
   * spread.
   */
  public void codewords(boolean all) {
    long count = all ? shape.size() : Math.min(shape.size(), Math.max(1, budget / samples));
    // A step that shares no factor with the size never meets a word twice.
    long step = count == shape.size() ? 1 : (long) (shape.size() * 0.618);
    while (!BigInteger.valueOf(step).gcd(BigInteger.valueOf(shape.size())).equals(BigInteger.ONE)) {
      step++;
    }
    for (long n = 0, number = 0; n < count; n++, number = (number + step) % shape.size()) {
      alone(shape.event(number));
      wordsAlone += pulses.passes(Events.code(shape.event(number)) - codes.zero()) ? 1 : 0;
    }
  }

  /** A frame with only this event. */
  public void alone(long event) {
    for (int i = 0; i < samples; i++) {
      sink.accept(
          i == Events.index(event) * sensors + Events.sensor(event)
              ? Events.code(event)
              : codes.zero());
    }
  }

  /** As many random frames as suit the simulator's speed. */
  public long defaultFrames() {
    return Math.max(2, Math.min(1000, budget / 4 / samples));
  }

  /** Frames with up to 2k + 1 events, scattered or in a burst. */
  public void random(long count, Runnable between) {
    for (long n = 0; n < count; n++) {
      between.run();
      int size =
          random.below(
              (int)
                      Math.min(
                          samples, 2L * events * design.frame().groups() * design.levelGroups() + 1)
                  + 1);
      int start = random.below(samples - size + 1);
      frame(
          random.below(3) == 0
              ? IntStream.range(start, start + size).toArray()
              : random.distinct(size, samples),
          this::eventCode);
    }
  }

  public void corners(Runnable between) {
    int over = Math.min(samples, events + 1);
    List<int[]> patterns =
        new ArrayList<>(
            List.of(
                new int[0],
                new int[] {0},
                new int[] {samples - 1},
                random.distinct(events, samples),
                IntStream.range(samples - over, samples).toArray(),
                IntStream.range(0, over).toArray(),
                random.distinct((int) Math.min(samples, 2L * events), samples)));
    if (sensors > 1) {
      // Each sensor flags its own count: k of one sensor's events, then k + 1.
      IntStream.of(events, events + 1)
          .forEach(
              count ->
                  patterns.add(
                      IntStream.range(0, Math.min(count, samples / sensors))
                          .map(i -> i * sensors)
                          .toArray()));
    }
    int[] extremes =
        IntStream.of(0, codes.quietLow() - 1, codes.quietHigh() + 1, codes.top())
            .filter(codes::contains)
            .toArray();
    int[] turn = {0};
    for (int[] pattern : patterns) {
      between.run();
      frame(pattern, () -> extremes[turn[0]++ % extremes.length]);
    }
    between.run();
    for (int i = 0; i < samples; i++) {
      sink.accept(eventCode());
    }
    frame(new int[0], this::eventCode);
  }

  void dense(long instants, int percent) {
    for (long i = 0; i < instants * sensors; i++) {
      sink.accept(random.below(100) < percent ? eventCode() : quietCode());
    }
  }

  private void frame(int[] indexes, IntSupplier code) {
    int next = 0;
    for (int i = 0; i < samples; i++) {
      boolean event = next < indexes.length && indexes[next] == i;
      next += event ? 1 : 0;
      sink.accept(event ? code.getAsInt() : quietCode());
    }
  }

  int eventCode() {
    return codes.code(random.below(codes.count()));
  }

  int quietCode() {
    return codes.quietLow() + random.below(codes.quietCount());
  }

  public long wordsAlone() {
    return wordsAlone;
  }
}
