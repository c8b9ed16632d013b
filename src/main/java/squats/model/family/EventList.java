package squats.model.family;

import java.util.List;
import java.util.Set;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.util.Names;

/**
 * The alternative that every result is set beside: a plain list with one entry in a register. It is
 * a design like any other. For a network, its frame has the samples of all sensors.
 */
public record EventList(Design design) {
  /** What a design has and its bare list lacks. */
  private static final List<Key> LEFT_OUT =
      List.of(
          Key.OVERFLOW,
          Key.GROUPS,
          Key.LEVEL_GROUPS,
          Key.ROM,
          Key.FIFO_DEPTH,
          Key.LANE_DEPTH,
          Key.CLOCKS,
          Key.OUTPUT_BITS,
          Key.PACKET_REGISTERS,
          Key.CORRECT_FLIPS,
          Key.PRESENCE_PORT);

  private static final Set<String> TABLES_LEFT_OUT = Set.of("codebook", "network", "noise");

  /**
   * With a design's own converter and front end. No kind needs a shorter queue for its lanes than a
   * list.
   */
  public static EventList of(Design other) {
    EventList list = of(other.settings(), other.network().sensors() * other.instants(), 1);
    Object depth = other.settings().values().get(Key.LANE_DEPTH);
    return depth == null
        ? list
        : new EventList(DesignRules.validate(list.design().settings().with(Key.LANE_DEPTH, depth)));
  }

  /**
   * With the converter of some settings, for frames of so many samples and registers of so many
   * entries.
   */
  public static EventList of(Settings settings, int samples, int entries) {
    Settings bare = settings;
    for (Key key : settings.values().keySet()) {
      bare =
          LEFT_OUT.contains(key) || TABLES_LEFT_OUT.contains(key.table())
              ? bare.without(key)
              : bare;
    }
    String kind = Kinds.all().stream().filter(Kind::alternative).findFirst().orElseThrow().name();
    return new EventList(
        DesignRules.validate(
            bare.with(Key.KIND, kind).with(Key.SAMPLES, samples).with(Key.EVENTS, entries)));
  }

  public int entryBits() {
    return design.registerBits() / design.frame().events();
  }

  /** A frame without events takes an entry too. */
  public long bits(long events, long emptyFrames) {
    return (events + emptyFrames) * entryBits();
  }

  /** The keys that make it, for people. */
  public String keys() {
    return Names.format(
        "codebook.kind = \"%s\", frame.events = %d",
        design.codebook().kind(), design.frame().events());
  }
}
