package squats.decode;

import java.util.List;
import java.util.stream.Stream;
import squats.codebook.Events;
import squats.design.Design;
import squats.design.Network;

/**
 * Which sets of events are admissible for one register.
 *
 * @param from the first allowed index
 * @param until the index after the last allowed one
 */
record Rules(int fewest, int most, int from, int until, List<Limit> limits) {
  /** At most {@code most} events may agree in the bits of {@code mask}. */
  record Limit(long mask, int most) {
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
  static final Rules ANY =
      new Rules(0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE, List.of(ONE_PER_SLOT));

  /**
   * At most k events, in each group of levels: what a register must exceed to count as overloaded.
   */
  static Rules capacity(Design design) {
    int k = design.frame().events();
    int groups = design.levelGroups();
    return ANY.sized(0, (int) Math.min(Integer.MAX_VALUE, (long) groups * k))
        .and(groups - 1, groups == 1 ? Network.UNLIMITED : k);
  }

  /** All that the design says about one register, leaving spills aside. */
  static Rules of(Design design) {
    return capacity(design)
        .and(Events.SENSOR_MASK, design.network().perSensor())
        .and(Events.INDEX_MASK, design.network().perInstant());
  }

  private Rules and(long mask, int limit) {
    return limit == Network.UNLIMITED
        ? this
        : new Rules(
            fewest,
            most,
            from,
            until,
            Stream.concat(limits.stream(), Stream.of(new Limit(mask, limit))).toList());
  }

  Rules sized(int newFewest, int newMost) {
    return new Rules(newFewest, newMost, from, until, limits);
  }

  Rules between(int newFrom, int newUntil) {
    return new Rules(fewest, most, newFrom, newUntil, limits);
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
}
