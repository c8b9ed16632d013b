package squats.analysis.trials;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Network;
import squats.util.SplitMix64;

/**
 * Draws where a frame's events fall, within the limits for a sensor and for an instant. A place is
 * sensor times T, plus index.
 */
record Places(Design design, boolean burst, SplitMix64 random) {
  /** Random places that break a limit this often give way to a regular pattern. */
  private static final int TRIES_FOR_EACH = 50;

  /** The most events that one group of samples can have. */
  static int room(Design design, int group) {
    Network network = design.network();
    int length = design.frame().groupLength(group);
    return Math.min(
        network.sensors() * Math.min(network.perSensor(), length),
        length * Math.min(network.perInstant(), network.sensors()));
  }

  /** The same for a frame. */
  static int room(Design design) {
    Framing frame = design.frame();
    int longer = frame.samples() % frame.groups();
    return longer * room(design, 0) + (frame.groups() - longer) * room(design, frame.groups() - 1);
  }

  /** Anywhere in the frame, sorted. */
  int[] ofFrame(int count) {
    Framing frame = design.frame();
    if (frame.groups() == 1 || !limited(count)) {
      return within(0, frame.samples(), count);
    }
    int[] counts = new int[frame.groups()];
    int group = random.below(frame.groups());
    for (int n = 0; n < count; n++) {
      group = burst ? group : random.below(frame.groups());
      while (counts[group] == room(design, group)) {
        group = (group + 1) % frame.groups();
      }
      counts[group]++;
    }
    return IntStream.range(0, frame.groups())
        .flatMap(g -> IntStream.of(ofGroup(g, counts[g])))
        .sorted()
        .toArray();
  }

  /** In one group of samples, sorted. */
  int[] ofGroup(int group, int count) {
    return within(design.frame().groupStart(group), design.frame().groupLength(group), count);
  }

  private boolean limited(int count) {
    return Math.min(design.network().perSensor(), design.network().perInstant()) < count;
  }

  private int[] within(int first, int length, int count) {
    int size = design.network().sensors() * length;
    int start = random.below(size - count + 1);
    int[] slots =
        limited(count)
            ? (burst ? side(length, count) : scattered(length, count))
            : burst
                ? IntStream.range(start, start + count).toArray()
                : random.distinct(count, size);
    Arrays.setAll(
        slots, i -> slots[i] / length * design.frame().samples() + first + slots[i] % length);
    return slots;
  }

  private int[] scattered(int length, int count) {
    Network network = design.network();
    Set<Integer> slots = new TreeSet<>();
    Map<Integer, Integer> atInstant = new HashMap<>();
    int[] atSensor = new int[network.sensors()];
    for (long tries = (long) TRIES_FOR_EACH * (count + network.sensors());
        slots.size() < count;
        tries--) {
      if (tries == 0) {
        return side(length, count);
      }
      int slot = random.below(network.sensors() * length);
      if (atInstant.getOrDefault(slot % length, 0) < network.perInstant()
          && atSensor[slot / length] < network.perSensor()
          && slots.add(slot)) {
        atInstant.merge(slot % length, 1, Integer::sum);
        atSensor[slot / length]++;
      }
    }
    return slots.stream().mapToInt(slot -> slot).toArray();
  }

  /**
   * Side by side: full instants, one after the other, with the sensors in turn. That keeps both
   * limits.
   */
  private int[] side(int length, int count) {
    int sensors = design.network().sensors();
    int each = Math.min(sensors, design.network().perInstant());
    int index = random.below(length - (count + each - 1) / each + 1);
    int sensor = random.below(sensors);
    return IntStream.range(0, count)
        .map(n -> (sensor + n) % sensors * length + index + n / each)
        .sorted()
        .toArray();
  }
}
