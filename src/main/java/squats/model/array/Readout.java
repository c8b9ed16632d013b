package squats.model.array;

import java.util.List;
import java.util.SortedSet;
import squats.model.design.Key;
import squats.model.design.Settings;

/**
 * How an array's wires are read. None of it changes a wire.
 *
 * @param badWires those that are ignored
 * @param stuckChannels those that are always high, so that all their wires are ignored
 * @param faults f, the further wires that may be wrong
 * @param skew how many clocks apart a hit's wires may arrive
 * @param held whether hits last, and only changes are sent
 * @param deadTime the fewest clocks for which a channel stays low between two held hits
 */
public record Readout(
    Source source,
    SortedSet<Integer> badWires,
    SortedSet<Integer> stuckChannels,
    int faults,
    int skew,
    boolean held,
    int deadTime) {
  /** Its keys. */
  public static final List<Key> KEYS =
      List.of(
          Key.ARRAY_INPUT,
          Key.ARRAY_HITS,
          Key.BAD_WIRES,
          Key.STUCK_CHANNELS,
          Key.WIRE_FAULTS,
          Key.WIRE_SKEW,
          Key.DEAD_TIME);

  public static final int MOST_FAULTS = 2;
  public static final int MOST_SKEW = 16;
  private static final int MOST_DEAD_TIME = 1 << 30;

  /** What the top module takes. */
  public enum Source {
    HITS,
    WIRES
  }

  /** How long a channel stays high. */
  public enum Length {
    PULSES,
    HELD
  }

  static Readout of(Settings settings, int channels, int wires) {
    return new Readout(
        settings.choice(Key.ARRAY_INPUT, Source.HITS),
        settings.numbers(Key.BAD_WIRES, "wires", wires),
        settings.numbers(Key.STUCK_CHANNELS, "channels", channels),
        settings.count(Key.WIRE_FAULTS, 0, MOST_FAULTS, 0),
        settings.count(Key.WIRE_SKEW, 0, MOST_SKEW, 0),
        settings.choice(Key.ARRAY_HITS, Length.PULSES) == Length.HELD,
        settings.count(Key.DEAD_TIME, 0, MOST_DEAD_TIME, 0));
  }

  /** Whether the top module is at the far end of the wires. */
  public boolean far() {
    return source == Source.WIRES;
  }

  /**
   * The later clocks that the top module waits for, to tell a hit's first few wires from wrong
   * ones.
   */
  public int window() {
    return far() && faults > 0 ? skew : 0;
  }

  /** Whether any wire is ignored or may be wrong. */
  public boolean distrusts() {
    return faults > 0 || !badWires.isEmpty() || !stuckChannels.isEmpty();
  }
}
