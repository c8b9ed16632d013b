package squats.devices.serial.core;

import java.util.List;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.Design;
import squats.model.link.EventList;
import squats.util.Names;

/**
 * Something to build in place of a design. Each has a reference core for one sensor, with the
 * design's front end and one output register.
 */
public enum Alternative {
  RAW_SAMPLES,
  EVENT_LIST;

  /** Such as {@code event list}. */
  public String label() {
    return Names.of(this).replace('-', ' ');
  }

  /** The same as a JSON key, and as the end of its module's name. */
  public String key() {
    return Names.of(this).replace('-', '_');
  }

  /** The list's figure is for frames that are full: see {@link #eventsInFullFrame}. */
  public double bitsPerSample(Design design) {
    EventList list = EventList.of(design);
    return switch (this) {
      case RAW_SAMPLES -> list.codeBits();
      case EVENT_LIST -> (double) list.streamBits(1, eventsInFullFrame(design)) / list.places();
    };
  }

  /** The events that fill a frame's registers: k in each group. */
  public static long eventsInFullFrame(Design design) {
    return (long) design.frame().events() * design.frame().groups() * design.levelGroups();
  }

  /** The reference core of one sensor, with the design's own front end. */
  public Unit unit(Core core, Parts scope, int sensor) {
    EventList list = EventList.of(core.design());
    boolean listed = this == EVENT_LIST;
    // Raw samples have no frames to keep in step.
    boolean synced = listed && core.options().frameSync();
    int dataBits = listed ? list.entryBits() : list.codeBits();
    int paddedBits = (dataBits + 7) / 8 * 8;
    List<Port> ports =
        Port.clocked(
            core.options(),
            core.inputs().stream()
                .filter(port -> synced || !port.name().equals("frame_sync"))
                .toList(),
            Port.stream(
                    paddedBits,
                    "a code, or an entry",
                    "the frame's last beat",
                    0,
                    "the beat holds an entry")
                .subList(0, listed ? 5 : 3));
    long firstPlace = (long) sensor * core.frame().samples();
    return core.front(scope)
        .addIf(synced, "rtl/sync")
        .with("synced", synced)
        .with("sensor", sensor)
        .with("firstPlace", firstPlace)
        .with("lastPlace", firstPlace + core.frame().samples() - 1)
        .with("placeBits", list.placeBits())
        .with("dataBits", dataBits)
        .with("paddedBits", paddedBits)
        .unit(core.module(key()), "cost/" + Names.of(this), label(), ports);
  }
}
