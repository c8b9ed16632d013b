package squats.hardware.cosim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.hardware.rtl.Part;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.rtl.Unit;
import squats.model.design.ModuleName;

/**
 * How a testbench is connected to a unit. Clocks, resets and handshakes are tied to its own
 * signals; every other input is a field of a lane, and every other output a field of a beat.
 *
 * <p>A unit without an output stream takes rows: each is applied for one clock, and has the number
 * of idle clocks that follow it.
 */
public final class Harness {
  /** The wrapper's module; the joint keeps it apart from any design's name. */
  static final String MODULE = ModuleName.inner("cosim", "harness");

  /** The field of a row that counts its idle clocks. */
  public static final String IDLE = "idle";

  static final int FLAG_BITS = 2;
  static final String USER = "m_axis_tuser";

  /** When {@code s_axis_tready} must be high. The testbenches know these by their order. */
  public enum Ready {
    ANY_TIME,
    WITH_THE_SINK,
    ALWAYS,
    AFTER_THE_SINK
  }

  private final Unit unit;
  private final Map<String, String> ties =
      new HashMap<>(
          Map.of("aclk", "clk", "aresetn", "rst_n", "m_aclk", "out_clk", "m_aresetn", "rst_n"));
  private final int quietClocks;
  private Ready ready = Ready.ANY_TIME;
  private boolean registeredReady;
  private int linkBytes = 1;
  private int skew;
  private int latency;
  private boolean wide;
  private String master = "";
  private List<String> tops;
  private String template = "cosim/harness.v";

  /** A drain is over after so many clocks without a beat. */
  public Harness(Unit unit, int quietClocks) {
    this.unit = unit;
    this.quietClocks = quietClocks;
    tops = List.of(unit.name());
    if (streams()) {
      ties.putAll(
          Map.of(
              "s_axis_tvalid",
              "in_valid",
              "s_axis_tready",
              "in_ready",
              "m_axis_tvalid",
              "out_valid",
              "m_axis_tready",
              "out_ready",
              "m_axis_tlast",
              "out_last",
              USER,
              "user"));
    }
  }

  /** For a stream whose first beat takes this many clocks. */
  public static Harness ofStream(Unit unit, int latency) {
    return new Harness(unit, (12 + latency) * (unit.port("m_aclk").isPresent() ? 8 : 1));
  }

  /** Connects a port to an expression, which may use {@code links}; an empty one leaves it open. */
  public Harness tie(String port, String expression) {
    ties.put(port, expression);
    return this;
  }

  /** If {@code registered}, it may change only at a clock edge. */
  public Harness ready(Ready rule, boolean registered) {
    ready = rule;
    registeredReady = registered;
    return this;
  }

  /** The bits of {@code links}, and how many samples a lane that never waits may fall behind. */
  public Harness links(int bits, int mostSkew) {
    linkBytes = (bits + 7) / 8;
    skew = mostSkew;
    return this;
  }

  /** For a unit that answers each row so many clocks later. Others tie a port to {@code sent}. */
  public Harness answering(int clocks) {
    latency = clocks;
    return this;
  }

  /** For a unit with a control port, which this template's master drives as {@code links} says. */
  public Harness mastered(String template) {
    master = template;
    return this;
  }

  /** That template; empty if there is none. */
  public String master() {
    return master;
  }

  /** For a unit that loops over very wide vectors. */
  public Harness looping() {
    wide = true;
    return this;
  }

  /** For several top modules, which this template joins into the unit. */
  public Harness joining(List<String> modules, String joined) {
    tops = modules;
    template = joined;
    return this;
  }

  public Unit unit() {
    return unit;
  }

  public List<String> tops() {
    return tops;
  }

  public boolean streams() {
    return unit.port("m_axis_tvalid").isPresent();
  }

  public boolean twoClocks() {
    return unit.port("m_aclk").isPresent();
  }

  /** The sources, which move each at its own pace. */
  public int lanes() {
    return unit.port("s_axis_tvalid").map(Port::slices).orElse(1);
  }

  /** One source's inputs. */
  public Fields lane() {
    Stream<Port> idle =
        streams() || tops.size() > 1 ? Stream.of() : Stream.of(Port.in(IDLE, Integer.SIZE, ""));
    return new Fields(Stream.concat(idle, free(true)).toList());
  }

  /** What {@code m_axis_tuser} has above its flags comes last. */
  public Fields beat() {
    Stream<Port> above =
        unit
            .port(USER)
            .filter(user -> user.bits() > FLAG_BITS)
            .map(user -> Port.out(USER, user.bits() - FLAG_BITS, ""))
            .stream();
    return new Fields(Stream.concat(free(false), above).toList());
  }

  /**
   * What a port is connected to, in Verilog. A stream's inputs come from the signal {@code inputs}.
   */
  public String connection(Port port, String inputs) {
    if (ties.containsKey(port.name()) || !port.input()) {
      return Objects.requireNonNullElseGet(
          ties.get(port.name()), () -> beat().select("out_data", 0, port.name()));
    }
    Fields lane = lane();
    return IntStream.rangeClosed(1, port.slices())
        .mapToObj(
            n ->
                lane.select(
                    streams() ? inputs : "row", (port.slices() - n) * lane.bytes(), port.name()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** The testbench's compile-time constants; {@code testbench.cpp} explains them. */
  public Map<String, Integer> constants() {
    return new TreeMap<>(
        Map.of(
            "LANES",
            lanes(),
            "LINK_BYTES",
            linkBytes,
            "IN_BYTES",
            lane().bytes(),
            "OUT_BYTES",
            beat().bytes(),
            "QUIET_CLOCKS",
            quietClocks,
            "READY_RULE",
            List.of(Ready.values()).indexOf(ready),
            "SKEW",
            skew,
            "REGISTERED_READY",
            registeredReady ? 1 : 0,
            "TWO_CLOCKS",
            twoClocks() ? 1 : 0));
  }

  public int quietClocks() {
    return quietClocks;
  }

  public int linkBytes() {
    return linkBytes;
  }

  public int latency() {
    return latency;
  }

  public boolean alwaysReady() {
    return ready == Ready.ALWAYS;
  }

  /**
   * Whether the inputs are taken when the clock falls, so that Verilator runs the gates behind them
   * once in a clock and not twice.
   */
  public boolean registersInputs() {
    return wide && streams() && !twoClocks();
  }

  boolean wide() {
    return wide;
  }

  /** A module that sees this as {@code $harness}. */
  Part module(String name, String from) {
    return unit.parts().with("harness", this).file(name + ".v", from);
  }

  RtlFiles around(RtlFiles rtl) {
    return rtl.with(module(MODULE, template));
  }

  private Stream<Port> free(boolean input) {
    return unit.ports().stream()
        .filter(port -> port.input() == input && !ties.containsKey(port.name()));
  }
}
