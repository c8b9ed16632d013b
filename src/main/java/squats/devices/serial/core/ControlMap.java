package squats.devices.serial.core;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import squats.hardware.rtl.Port;
import squats.model.design.Design;
import squats.model.design.Pulses;
import squats.model.stage.Levels;
import squats.util.Names;

/**
 * The control registers. The Verilog, the C macros, the datasheet and the co-simulation all read
 * them here.
 */
public record ControlMap(Design design) {
  public static final int ADDRESS_BITS = 16;

  /** How a control register is reached. */
  public enum Access {
    READ,
    WRITE,
    COUNTER,
    TABLE
  }

  /** Each with its byte offset. A counter has two words, and a table one for each channel. */
  public enum Entry {
    ID(0x00, Access.READ, "the low 32 bits of the design's fingerprint"),
    ENABLE(
        0x04, Access.WRITE, "1 after reset; with 0, no sample is an event, and frames go on empty"),
    POLARITY(0x08, Access.WRITE, "0 for both sides of the baseline, 1 for above and 2 for below"),
    FIFO_PEAK(0x0c, Access.READ, "the most registers that the FIFO has held"),
    SAMPLES(0x10, Access.COUNTER, "the samples taken, of all lanes and channels"),
    EVENTS(0x18, Access.COUNTER, "the events that have entered a register"),
    DROPPED(0x20, Access.COUNTER, "the frames that were dropped"),
    DEAD_TIME(
        0x28,
        Access.COUNTER,
        "the samples of those frames, and a beat's samples for each clock in which one had to wait"),
    THRESHOLD(
        0x1000, Access.TABLE, "in codes: a sample further than this from the baseline is an event"),
    BASELINE(0x2000, Access.TABLE, "the code at which the signal rests; a tracker takes its place");

    private final int offset;
    private final Access access;
    private final String meaning;

    Entry(int offset, Access access, String meaning) {
      this.offset = offset;
      this.access = access;
      this.meaning = meaning;
    }

    public int offset() {
      return offset;
    }

    public String hex() {
      return Names.format("%04x", offset);
    }

    public String meaning() {
      return meaning;
    }

    /** The stem of its signals. */
    public String signal() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** For people. */
    public String use() {
      return switch (access) {
        case READ -> "read";
        case WRITE -> "read, write";
        case COUNTER -> "read; 64 bits, and reading the low word holds the high one";
        case TABLE -> "read, write; channel c is 4c further";
      };
    }
  }

  public List<Entry> entries() {
    return List.of(Entry.values());
  }

  public List<Entry> counters() {
    return with(Access.COUNTER);
  }

  public List<Entry> tables() {
    return with(Access.TABLE);
  }

  /** What {@code POLARITY} starts as. */
  public int polarity() {
    return List.of(Pulses.Polarity.values()).indexOf(design.pulses().polarity());
  }

  /** The sides that it lets through. */
  public int sides() {
    return level(0, Levels.Level.SIDES);
  }

  /** What a channel's level starts as. */
  public int level(int channel, Levels.Level level) {
    return new Levels(design.converter(channel), design.pulses()).get(level);
  }

  /** For each channel, its zero above its threshold. */
  public List<Long> words() {
    return IntStream.range(0, design.intake().channels())
        .mapToObj(
            c ->
                (long) level(c, Levels.Level.ZERO) << design.adc().codeBits()
                    | level(c, Levels.Level.THRESHOLD))
        .toList();
  }

  /** Those of an AXI4-Lite slave; none if the design has no control port. */
  public List<Port> ports() {
    return !design.intake().controlled()
        ? List.of()
        : List.of(
            Port.in("s_axil_awaddr", ADDRESS_BITS, "a write's byte offset"),
            Port.in("s_axil_awprot", 3, "not used"),
            Port.in("s_axil_awvalid", "it is offered"),
            Port.out("s_axil_awready", "it is taken"),
            Port.in("s_axil_wdata", Integer.SIZE, "a write's value"),
            Port.in("s_axil_wstrb", Integer.BYTES, "its bytes that count"),
            Port.in("s_axil_wvalid", "it is offered"),
            Port.out("s_axil_wready", "it is taken"),
            Port.out("s_axil_bresp", 2, "0, or 2 if the write changed nothing"),
            Port.out("s_axil_bvalid", "it is offered"),
            Port.in("s_axil_bready", "it is taken"),
            Port.in("s_axil_araddr", ADDRESS_BITS, "a read's byte offset"),
            Port.in("s_axil_arprot", 3, "not used"),
            Port.in("s_axil_arvalid", "it is offered"),
            Port.out("s_axil_arready", "it is taken"),
            Port.out("s_axil_rdata", Integer.SIZE, "the value that was read"),
            Port.out("s_axil_rresp", 2, "0, or 2 for an unknown offset"),
            Port.out("s_axil_rvalid", "it is offered"),
            Port.in("s_axil_rready", "it is taken"));
  }

  private List<Entry> with(Access access) {
    return entries().stream().filter(entry -> entry.access == access).toList();
  }
}
