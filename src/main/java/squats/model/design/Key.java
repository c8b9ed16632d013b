package squats.model.design;

import java.util.Optional;
import java.util.stream.Stream;
import squats.util.Names;

/** Every key of the design file. */
public enum Key {
  FORMAT("format"),
  NAME("name"),
  COLUMNS("array.columns"),
  ROWS("array.rows"),
  MASKED("array.masked"),
  SAMPLES("frame.samples"),
  EVENTS("frame.events"),
  OVERFLOW("frame.overflow"),
  GROUPS("frame.groups"),
  LEVELS("adc.levels"),
  ADC_BITS("adc.bits"),
  RANGE("adc.range"),
  REFERENCES("adc.references"),
  VALUES("adc.values"),
  BASELINE("adc.baseline"),
  THRESHOLD("adc.threshold"),
  INTERFACE("adc.interface"),
  LEVEL_GROUPS("adc.groups"),
  KEEP("pulse.keep"),
  POLARITY("pulse.polarity"),
  TRACKING("pulse.tracking"),
  WINDOW("pulse.window"),
  KIND("codebook.kind"),
  BITS("codebook.bits"),
  SEED("codebook.seed"),
  FILE("codebook.file"),
  FIELD("codebook.field"),
  BLOCKS("codebook.blocks"),
  SENSORS("network.sensors"),
  PER_SENSOR("network.events_per_sensor"),
  PER_INSTANT("network.events_per_instant"),
  LINKS("network.links"),
  SKEW("network.skew"),
  TRANSPORT("network.transport"),
  SAMPLE_CLOCKS("network.sample_clocks"),
  BYTE_CLOCKS("network.byte_clocks"),
  LINK_DELAY("network.link_delay"),
  ZERO_TO_ONE("noise.zero_to_one"),
  ONE_TO_ZERO("noise.one_to_zero"),
  RESET("rtl.reset"),
  ROM("rtl.rom"),
  FIFO_DEPTH("rtl.fifo_depth"),
  CLOCKS("rtl.clocks"),
  OUTPUT_BITS("rtl.output_bits"),
  CORRECT_FLIPS("rtl.correct_flips"),
  THRESHOLD_PORT("rtl.threshold_port"),
  FRAME_SYNC("rtl.frame_sync"),
  REGISTERED_READY("rtl.registered_ready"),
  PRESENCE_PORT("rtl.presence_port"),
  MASK_PORT("rtl.mask_port"),
  TIMESCALE("rtl.timescale");

  private final String path;

  Key(String path) {
    this.path = path;
  }

  /** The dotted name, such as {@code frame.samples}. */
  public String path() {
    return path;
  }

  /** The key with this dotted name. */
  public static Optional<Key> named(String path) {
    return Stream.of(values()).filter(key -> key.path.equals(path)).findFirst();
  }

  /** What to say of a name that is no key. */
  public static String unknown(String path) {
    return "unknown key "
        + Names.quote(path)
        + "; did you mean "
        + Names.nearest(path, Stream.of(values()).map(Key::path).sorted().toList())
        + "?";
  }
}
