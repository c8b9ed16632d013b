package squats.model.design;

import java.util.ArrayList;
import java.util.List;

/**
 * A key of the design file. A stage or a kind may declare further ones.
 *
 * @param path the dotted name, such as {@code frame.samples}
 */
public record Key(String path) {
  private static final List<Key> GENERAL = new ArrayList<>();

  public static final Key FORMAT = general("format");
  public static final Key NAME = general("name");
  public static final Key COLUMNS = general("array.columns");
  public static final Key ROWS = general("array.rows");
  public static final Key MASKED = general("array.masked");
  public static final Key ARRAY_INPUT = general("array.input");
  public static final Key ARRAY_HITS = general("array.hits");
  public static final Key BAD_WIRES = general("array.bad_wires");
  public static final Key STUCK_CHANNELS = general("array.stuck_channels");
  public static final Key WIRE_FAULTS = general("array.wire_faults");
  public static final Key WIRE_SKEW = general("array.skew");
  public static final Key DEAD_TIME = general("array.dead_time");
  public static final Key SAMPLES = general("frame.samples");
  public static final Key EVENTS = general("frame.events");
  public static final Key OVERFLOW = general("frame.overflow");
  public static final Key GROUPS = general("frame.groups");
  public static final Key LEVELS = general("adc.levels");
  public static final Key ADC_BITS = general("adc.bits");
  public static final Key RANGE = general("adc.range");
  public static final Key REFERENCES = general("adc.references");
  public static final Key VALUES = general("adc.values");
  public static final Key BASELINE = general("adc.baseline");
  public static final Key THRESHOLD = general("adc.threshold");
  public static final Key INTERFACE = general("adc.interface");
  public static final Key LEVEL_GROUPS = general("adc.groups");
  public static final Key LANES = general("adc.lanes");
  public static final Key CHANNELS = general("adc.channels");
  public static final Key KEEP = general("pulse.keep");
  public static final Key POLARITY = general("pulse.polarity");
  public static final Key TRACKING = general("pulse.tracking");
  public static final Key WINDOW = general("pulse.window");
  public static final Key MEASURE = general("pulse.measure");
  public static final Key BEFORE = general("pulse.before");
  public static final Key AFTER = general("pulse.after");
  public static final Key KIND = general("codebook.kind");
  public static final Key BITS = general("codebook.bits");
  public static final Key SEED = general("codebook.seed");
  public static final Key FILE = general("codebook.file");
  public static final Key FIELD = general("codebook.field");
  public static final Key BLOCKS = general("codebook.blocks");
  public static final Key SENSORS = general("network.sensors");
  public static final Key PER_SENSOR = general("network.events_per_sensor");
  public static final Key PER_INSTANT = general("network.events_per_instant");
  public static final Key LINKS = general("network.links");
  public static final Key SKEW = general("network.skew");
  public static final Key TRANSPORT = general("network.transport");
  public static final Key SAMPLE_CLOCKS = general("network.sample_clocks");
  public static final Key BYTE_CLOCKS = general("network.byte_clocks");
  public static final Key LINK_DELAY = general("network.link_delay");
  public static final Key ZERO_TO_ONE = general("noise.zero_to_one");
  public static final Key ONE_TO_ZERO = general("noise.one_to_zero");
  public static final Key RESET = general("rtl.reset");
  public static final Key ROM = general("rtl.rom");
  public static final Key FIFO_DEPTH = general("rtl.fifo_depth");
  public static final Key LANE_DEPTH = general("rtl.lane_depth");
  public static final Key CLOCKS = general("rtl.clocks");
  public static final Key OUTPUT_BITS = general("rtl.output_bits");
  public static final Key PACKET_REGISTERS = general("rtl.packet_registers");
  public static final Key CORRECT_FLIPS = general("rtl.correct_flips");
  public static final Key CONTROL = general("rtl.control");
  public static final Key TIMESTAMP = general("rtl.timestamp");
  public static final Key THRESHOLD_PORT = general("rtl.threshold_port");
  public static final Key FRAME_SYNC = general("rtl.frame_sync");
  public static final Key REGISTERED_READY = general("rtl.registered_ready");
  public static final Key PRESENCE_PORT = general("rtl.presence_port");
  public static final Key MASK_PORT = general("rtl.mask_port");
  public static final Key PIPELINE = general("rtl.pipeline");
  public static final Key TIMESCALE = general("rtl.timescale");

  /** Those above, in the order of a design file. */
  public static List<Key> general() {
    return List.copyOf(GENERAL);
  }

  private static Key general(String path) {
    Key key = new Key(path);
    GENERAL.add(key);
    return key;
  }

  /** The table that it is in; empty at the top of the file. */
  public String table() {
    return path.substring(0, Math.max(0, path.indexOf('.')));
  }

  /** Its name within that table. */
  public String name() {
    return path.substring(path.indexOf('.') + 1);
  }
}
