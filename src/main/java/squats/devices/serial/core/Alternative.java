package squats.devices.serial.core;

import java.util.List;
import java.util.Set;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Section;
import squats.hardware.cost.Target;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.family.EventList;
import squats.model.family.Models;
import squats.util.Names;

/**
 * Something to build in place of a design. Each has a core for one sensor, with the design's front
 * end and one output register.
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
    Design list = EventList.of(design).design();
    return switch (this) {
      case RAW_SAMPLES -> design.adc().codeBits();
      case EVENT_LIST ->
          (double) eventsInFullFrame(design) * list.registerBits() / list.frame().samples();
    };
  }

  /** The events that fill a frame's registers: k in each group. */
  public static long eventsInFullFrame(Design design) {
    return (long) design.frame().events() * design.frame().groups() * design.levelGroups();
  }

  /** The core of one sensor, with the design's own front end. */
  public Unit unit(Core core, Parts scope) {
    if (this == EVENT_LIST) {
      Model model = Models.of(EventList.of(core.design()).design());
      Core list = new Core(model.design());
      return list.shell().around(list.scope(model));
    }
    int paddedBits = (core.intake().lanes() * core.input().codeBits() + 7) / 8 * 8;
    // Raw samples have no frames to keep in step.
    List<Port> ports =
        Port.clocked(
            core.options(),
            core.sourceInputs().stream()
                .filter(port -> !Set.of("frame_sync", "tag").contains(port.name()))
                .toList(),
            Port.stream(paddedBits, "a code", "", 0, "").subList(0, 3),
            core.frontMarkBits() == 0
                ? List.of()
                : List.of(
                    Port.out(
                        "m_axis_tuser",
                        core.frontMarkBits(),
                        "what the front end has found of it")));
    return core.front(scope)
        .with("paddedBits", paddedBits)
        .unit(core.module(key()), "cost/raw-samples", label(), ports);
  }

  /** The pieces of that core. */
  public Counts counts(Core core, Target target) {
    Counts counts = new Counts(core.options(), target, Section.ADC);
    if (this == EVENT_LIST) {
      Model list = Models.of(EventList.of(core.design()).design());
      CoreCounts bare = new CoreCounts(new Core(list.design()), counts);
      bare.output(bare.sensor(Models.blueprint(list), 0));
    } else {
      new CoreCounts(core, counts).front(0);
      counts
          .of("skid")
          .fixed("control", 2)
          .state(
              1L + (long) core.intake().lanes() * core.input().codeBits() + core.frontMarkBits());
    }
    return counts;
  }
}
