package squats.model.decode;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.codebook.Events;
import squats.model.design.Design;
import squats.model.design.Network;

/**
 * Which sets of events are admissible for one register.
 *
 * @param from the first allowed index
 * @param until the index after the last allowed one
 */
public record Admissible(int fewest, int most, int from, int until, List<Limit> limits) {
  /** At most {@code most} events may agree in the bits of {@code mask}. */
  public record Limit(long mask, int most) {
    /** Whether the first {@code count} chosen events leave no room for this one. */
    boolean full(long[] chosen, int count, long event) {
      int alike = 0;
      for (int i = 0; i < count; i++) {
        alike += ((chosen[i] ^ event) & mask) == 0 ? 1 : 0;
      }
      return alike >= most;
    }
  }

  static final Limit ONE_PER_SLOT = new Limit(Events.SLOT_MASK, 1);

  /** Any number of events, each in a slot of its own. */
  static final Admissible ANY =
      new Admissible(0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE, List.of(ONE_PER_SLOT));

  /**
   * At most k events, in each group of levels: what a register must exceed to count as overloaded.
   */
  static Admissible capacity(Design design) {
    int k = design.frame().events();
    int groups = design.levelGroups();
    return ANY.sized(0, (int) Math.min(Integer.MAX_VALUE, (long) groups * k))
        .and(groups - 1, groups == 1 ? Network.UNLIMITED : k);
  }

  /** All that the design says about one register, leaving spills aside. */
  public static Admissible of(Design design) {
    return capacity(design)
        .and(Events.SENSOR_MASK, design.network().perSensor())
        .and(Events.INDEX_MASK, design.network().perInstant());
  }

  private Admissible and(long mask, int limit) {
    return limit == Network.UNLIMITED
        ? this
        : new Admissible(
            fewest,
            most,
            from,
            until,
            Stream.concat(limits.stream(), Stream.of(new Limit(mask, limit))).toList());
  }

  Admissible sized(int newFewest, int newMost) {
    return new Admissible(newFewest, newMost, from, until, limits);
  }

  Admissible between(int newFrom, int newUntil) {
    return new Admissible(fewest, most, newFrom, newUntil, limits);
  }

  /** Whether the event may join the first {@code count} chosen ones, the total aside. */
  boolean allows(long[] chosen, int count, long event) {
    for (int i = 0; i < limits.size(); i++) {
      if (limits.get(i).full(chosen, count, event)) {
        return false;
      }
    }
    return Events.index(event) >= from && Events.index(event) < until;
  }

  /** Whether a whole set is admissible. */
  public boolean admits(long[] events) {
    return events.length >= fewest
        && events.length <= most
        && IntStream.range(0, events.length).allMatch(n -> allows(events, n, events[n]));
  }
}
