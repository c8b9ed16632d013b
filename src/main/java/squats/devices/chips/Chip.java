package squats.devices.chips;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.devices.serial.core.Core;
import squats.hardware.export.Export;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.Topology;
import squats.model.encode.SensorSet;
import squats.util.Names;

/** One node of a network of chips: a top module of its own. The templates read this. */
public record Chip(Core core, ChipTiming timing, String node) {
  /** The width of each counter of lost packets. */
  static final int COUNT_BITS = 16;

  /** The sensors, and then the relays, each after those that send to it. */
  static List<Chip> all(Core core, ChipTiming timing) {
    return Stream.concat(
            IntStream.range(0, core.sensors()).mapToObj(Topology::sensor), timing.relays().stream())
        .map(node -> new Chip(core, timing, node))
        .toList();
  }

  public String name() {
    return core.name() + "_" + node;
  }

  public boolean relay() {
    return !into().isEmpty();
  }

  public int sensor() {
    return Integer.parseInt(node.substring(1));
  }

  /** The links that end here, in the order of the input ports' slices. */
  public List<Topology.Link> into() {
    return core.topology().into(node).stream().map(core.topology().links()::get).toList();
  }

  /** For each input, the sensors that its packets may name. */
  public List<Long> allowed() {
    return into().stream()
        .map(link -> SensorSet.of(core.topology().upstream(link.from())).mask())
        .toList();
  }

  public long waitFrames() {
    return timing.waitFrames(node);
  }

  public int windowBits() {
    return timing.windowBits(node);
  }

  /** Its modules. A sensor's follow those of its core. */
  Unit unit(Parts scope, Parts sensorCore) {
    Parts parts =
        relay()
            ? scope.add(
                "rtl/delay",
                "chips/checksum",
                "chips/saturating_counter",
                "chips/sender",
                "chips/store",
                "chips/packet_receiver",
                "chips/relay_core")
            : sensorCore.add(
                "chips/checksum",
                "chips/saturating_counter",
                "chips/sender",
                "chips/frame_aligner",
                "chips/loader");
    String summary = (relay() ? "Relay " : "Sensor ") + node + " of the network " + core.name();
    return parts
        .with("chip", this)
        .unit(name(), relay() ? "chips/relay" : "chips/sensor", summary, ports());
  }

  private List<Port> ports() {
    int inputs = into().size();
    String from = into().stream().map(Topology.Link::from).collect(Collectors.joining(", "));
    return Port.clocked(
        core.options(),
        List.of(
            Port.in(
                "frame_sync",
                relay()
                    ? "a frame starts"
                    : "a frame starts with this clock's sample, or else the next one"),
            Port.in(
                "frame_number",
                ChipLayout.of(core.design()).numberBits(),
                "with frame_sync: that frame's number")),
        relay()
            ? List.of(
                Port.in(
                    "rx_data", 8 * inputs, "a byte from each of " + from + ", the first lowest"),
                Port.in("rx_valid", inputs, "a byte arrives"))
            : core.inputs("always high"),
        List.of(
            Port.out("tx_data", 8, "a byte of a packet"),
            Port.out("tx_valid", "high for one clock with each byte")),
        relay()
            ? List.of(
                Port.out(
                    "late_count",
                    COUNT_BITS * inputs,
                    "for each input: valid packets that were dropped"),
                Port.out("damaged_count", COUNT_BITS * inputs, "for each input: damaged packets"))
            : List.of(
                Port.out("lost_count", COUNT_BITS, "registers that found the link still busy")));
  }

  /** What its datasheet says otherwise than a core's. */
  Map<String, String> facts(Map<String, String> facts) {
    facts.keySet().removeAll(relay() ? List.of("Input", "Codebook") : List.of());
    facts.put(
        "Frame",
        Names.format(
            "%s in %,d clock(s); up to %s a register, of all sensors together",
            Names.count(core.frame().samples(), "sample"),
            timing.frameClocks(),
            Names.count(core.frame().events(), "event")));
    facts.put(
        "Output",
        Names.format(
            "a packet of %,d byte(s) for each register; the link must carry a byte in %,d clocks or fewer",
            timing.packetBytes(), timing.slowestByte()));
    facts.put(
        "Stalls",
        relay()
            ? Names.format(
                "none: it holds %d frame(s), and gives up on frame n when frame n + %d starts",
                1 << windowBits(), waitFrames() + 1)
            : "none: every sample is taken");
    facts.put(
        "Latency",
        Names.format(
                "at most %,d clock(s) from a frame's last sample to the last byte out of %s",
                timing.latency(node), node)
            + (relay()
                ? Names.format(", or %,d if a packet is missing", timing.latencyAtDeadline(node))
                : ""));
    facts.put("Clock", Export.clocks("a frame", timing.frameClocks()));
    return facts;
  }

  /** A relay's. */
  Stream<Proof> proofs(Parts scope) {
    int inputs = into().size();
    return Stream.of(
        Proof.of(
                scope,
                "packet_receiver",
                Proof.SHALLOW,
                "what a relay's input keeps, in a window of " + (1 << windowBits()) + " frames")
            .size(Map.of("SLOT_BITS", windowBits() + core.partBits()))
            .add("any-store.sv")
            .omit(List.of("store")),
        Proof.of(
                scope,
                "relay_core",
                6,
                "what a relay of "
                    + Names.count(inputs, "input")
                    + " sends, after "
                    + Names.count(waitFrames(), "frame")
                    + " at most")
            .size(
                Map.of(
                    "INPUTS",
                    inputs,
                    "WINDOW_BITS",
                    windowBits(),
                    "WAIT_FRAMES",
                    (int) waitFrames()))
            .add("any-packet_receiver.sv")
            .omit(List.of("packet_receiver")));
  }
}
