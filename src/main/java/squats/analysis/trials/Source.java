package squats.analysis.trials;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.Network;
import squats.util.SplitMix64;

/** Random sparse frames. */
public enum Source {
  /**
   * The paper's: scattered, with Gaussian sizes whose deviation is a quarter of the range. A small
   * one is no event.
   */
  GAUSSIAN,
  /** Scattered, with any code that is an event. */
  UNIFORM,
  /** On adjacent samples, with codes that move a few steps from each to the next. */
  BURST;

  private static final int BURST_STEP = 3;

  /**
   * A frame's samples off the baseline.
   *
   * @param places sorted; each is sensor times T, plus index
   */
  public record Frame(int[] places, double[] values) {}

  /** A frame with this many such samples, over all sensors. */
  public Frame draw(Design design, int count, SplitMix64 random) {
    Adc adc = design.adc();
    EventCodes codes = adc.eventCodes();
    int size = design.network().sensors() * design.frame().samples();
    int start = random.below(size - count + 1);
    boolean limited = Math.min(design.network().perSensor(), design.network().perInstant()) < count;
    int[] places =
        limited
            ? withinLimits(design, count, start, random)
            : this == BURST
                ? IntStream.range(start, start + count).toArray()
                : random.distinct(count, size);
    double[] values = new double[count];
    int rank = random.below(codes.count());
    for (int i = 0; i < count; i++) {
      rank =
          this == BURST
              ? Math.floorMod(rank + random.below(2 * BURST_STEP + 1) - BURST_STEP, codes.count())
              : random.below(codes.count());
      values[i] =
          this == GAUSSIAN
              ? adc.baseline() + random.gaussian() * (adc.high() - adc.low()) / 4
              : adc.value(codes.code(rank));
    }
    return new Frame(places, values);
  }

  /**
   * Takes places one by one, and passes over those that the limits for a sensor or an instant
   * forbid.
   */
  private int[] withinLimits(Design design, int count, int start, SplitMix64 random) {
    Framing frame = design.frame();
    Network network = design.network();
    int size = network.sensors() * frame.samples();
    Set<Integer> places = new TreeSet<>();
    Map<Integer, Integer> atInstant = new HashMap<>();
    Map<Integer, Integer> atSensor = new HashMap<>();
    for (long tries = 1; places.size() < count; tries++) {
      if (tries > 200L * size) {
        throw design
            .settings()
            .refuse(
                Key.PER_SENSOR,
                "and network.events_per_instant leave no room for " + count + " events in a frame");
      }
      if (tries % (4L * size) == 0) {
        Stream.of(places, atInstant.keySet(), atSensor.keySet()).forEach(Set::clear);
      }
      int place =
          this == BURST && tries < size ? (int) ((start + tries) % size) : random.below(size);
      int index = place % frame.samples();
      int register = place / frame.samples() * frame.groups() + frame.groupOf(index);
      if (atInstant.getOrDefault(index, 0) < network.perInstant()
          && atSensor.getOrDefault(register, 0) < network.perSensor()
          && places.add(place)) {
        atInstant.merge(index, 1, Integer::sum);
        atSensor.merge(register, 1, Integer::sum);
      }
    }
    return places.stream().mapToInt(place -> place).toArray();
  }
}
