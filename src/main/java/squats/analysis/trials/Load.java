package squats.analysis.trials;

import java.util.stream.IntStream;
import squats.error.InputException;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Key;
import squats.util.Names;

/**
 * How many samples of a random frame are off the baseline.
 *
 * @param inEachGroup whether the count is, like k, for each group of samples and of levels; a group
 *     then takes no more than it has room for
 */
public record Load(int count, boolean inEachGroup) {
  /** Keeps a frame's arrays small. */
  private static final int MOST_EVENTS = 1 << 20;

  /** Anywhere in the frame. */
  public static Load ofFrame(int count) {
    return new Load(count, false);
  }

  public static Load ofEachGroup(int count) {
    return new Load(count, true);
  }

  /** k in each group. */
  public static Load designed(Design design) {
    return ofEachGroup(design.frame().events())
        .checked(design, design.settings().place(Key.EVENTS));
  }

  /** The same, or an error at {@code place} if the design's frames have no room for it. */
  public Load checked(Design design, String place) {
    int most = inEachGroup ? Places.room(design, 0) : Places.room(design);
    if (count < 0 || count > most) {
      boolean limited =
          most
              < (inEachGroup
                  ? design.slots()
                  : (long) design.network().sensors() * design.frame().samples());
      throw new InputException(
          place,
          Names.format(
              "must be from 0 to %d, not %d%s",
              most,
              count,
              limited
                  ? ", since network.events_per_sensor and network.events_per_instant leave room for no more; give a smaller --events"
                  : ""));
    }
    if (total(design) > MOST_EVENTS) {
      throw new InputException(
          place,
          Names.format(
              "%,d event(s) in a frame are past the limit of %,d for a trial; give a smaller --events",
              total(design), MOST_EVENTS));
    }
    return this;
  }

  /** The count of a whole frame. */
  public long total(Design design) {
    return inEachGroup
        ? IntStream.range(0, design.frame().groups())
            .mapToLong(group -> inGroup(design, group))
            .sum()
        : count;
  }

  /** For a count in each group: that of one group of samples. */
  int inGroup(Design design, int group) {
    return (int) Math.min((long) count * levelGroups(design).length, Places.room(design, group));
  }

  /** The groups of levels in which some code is an event. */
  static int[] levelGroups(Design design) {
    EventCodes codes = design.adc().eventCodes();
    int groups = design.levelGroups();
    return IntStream.range(0, groups)
        .filter(
            g ->
                codes.contains(g)
                    || codes.contains(codes.top() - Math.floorMod(codes.top() - g, groups)))
        .toArray();
  }
}
