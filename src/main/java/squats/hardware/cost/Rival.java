package squats.hardware.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.RtlFiles;
import squats.model.design.Design;
import squats.model.link.EventList;
import squats.util.Names;

/**
 * Something to build in place of a design. Each has a reference core for one sensor, with the
 * design's front end and one output register.
 */
public enum Rival {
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

  /** The bits of {@code m_axis_tdata}, without its padding. */
  private int dataBits(Design design) {
    EventList list = EventList.of(design);
    return this == EVENT_LIST ? list.entryBits() : list.codeBits();
  }

  /** The reference core of one sensor, beside the design's RTL, whose front end it uses. */
  public Top core(Core core, RtlFiles rtl, int sensor) {

    List<Port> ports = ports(core);
    long firstPlace = (long) sensor * core.frame().samples();
    Map<String, Object> values =
        Map.of(
            "ports",
            ports,
            "synced",
            synced(core),
            "sensor",
            sensor,
            "firstPlace",
            firstPlace,
            "lastPlace",
            firstPlace + core.frame().samples() - 1,
            "placeBits",
            EventList.of(core.design()).placeBits(),
            "dataBits",
            dataBits(core.design()),
            "paddedBits",
            paddedBits(core));
    return new Top(
        rtl.withModule(core.module("front_end"), "cost/front-end.v", values)
            .withModule(core.module(key()), "cost/" + Names.of(this) + ".v", values),
        core.module(key()),
        ports);
  }

  /** Raw samples have no frames to keep in step. */
  private boolean synced(Core core) {
    return this == EVENT_LIST && core.options().frameSync();
  }

  private int paddedBits(Core core) {
    return (dataBits(core.design()) + 7) / 8 * 8;
  }

  private List<Port> ports(Core core) {
    List<Port> ports = new ArrayList<>();
    ports.add(new Port("aclk", true, 1, "clock"));
    ports.add(new Port("aresetn", true, 1, "reset, active low"));
    ports.add(new Port("s_axis_tdata", true, core.input().portBits(), "a sample"));
    ports.add(new Port("s_axis_tvalid", true, 1, "a sample is offered"));
    ports.add(new Port("s_axis_tready", false, 1, "the sample is taken"));
    if (core.options().thresholdPort()) {
      ports.add(new Port("threshold", true, core.input().codeBits(), "the run-time threshold"));
    }
    if (synced(core)) {
      ports.add(new Port("frame_sync", true, 1, "the sample may start a frame"));
    }
    ports.add(new Port("m_axis_tdata", false, paddedBits(core), "a code, or an entry"));
    ports.add(new Port("m_axis_tvalid", false, 1, "a beat is offered"));
    ports.add(new Port("m_axis_tready", true, 1, "the beat is taken"));
    if (this == EVENT_LIST) {
      ports.add(new Port("m_axis_tlast", false, 1, "the frame's last beat"));
      ports.add(new Port("m_axis_tuser", false, 1, "the beat holds an entry"));
    }
    return ports;
  }
}
