package squats.hardware.rtl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.model.design.ChipLayout;
import squats.model.design.ChipTiming;
import squats.model.design.ModuleName;
import squats.model.design.RtlOptions;
import squats.model.design.Topology;
import squats.model.encode.SensorSet;
import squats.util.Names;

/** One node of a network of chips: a top module of its own. The templates read this. */
public record Chip(Core core, String node) implements TopLevel {
  /** The width of each counter of lost packets. */
  public static final int COUNT_BITS = 16;

  /** The sensors, and then the relays, each after those that send to it. */
  public static List<Chip> all(Core core) {
    return Stream.concat(
            IntStream.range(0, core.sensors()).mapToObj(Topology::sensor),
            ChipTiming.of(core.design()).relays().stream())
        .map(node -> new Chip(core, node))
        .toList();
  }

  /** The node that a user named at this place. */
  public static Chip named(Core core, String node, String place) {
    if (!core.design().onChips()) {
      throw new InputException(place, "needs a design with network.transport = \"packets\"");
    }
    List<Chip> all = all(core);
    return all.stream()
        .filter(chip -> chip.node.equalsIgnoreCase(node))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    Names.quote(node)
                        + " is no node; the nodes are "
                        + all.stream().map(Chip::node).collect(Collectors.joining(", "))));
  }

  @Override
  public String name() {
    return ModuleName.ofNode(core.name(), node);
  }

  @Override
  public String module(String part) {
    return core.module(part);
  }

  @Override
  public String summary() {
    return (relay() ? "Relay " : "Sensor ") + node + " of the network " + core.name();
  }

  @Override
  public RtlOptions options() {
    return core.options();
  }

  @Override
  public OutputStage output() {
    return core.output();
  }

  @Override
  public List<String> images() {
    return relay() || !core.book().imaged() ? List.of() : List.of(core.book().romImage(sensor()));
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
    return core.timing().waitFrames(node);
  }

  public int windowBits() {
    return core.timing().windowBits(node);
  }

  @Override
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>(Port.inputClock(this));
    ports.add(
        new Port(
            "frame_sync",
            true,
            1,
            relay()
                ? "a frame starts"
                : "a frame starts with this clock's sample, or else the next one"));
    ports.add(
        new Port(
            "frame_number", true, ChipLayout.NUMBER_BITS, "with frame_sync: that frame's number"));
    int inputs = into().size();
    if (relay()) {
      ports.add(
          new Port(
              "rx_data",
              true,
              8 * inputs,
              "a byte from each of "
                  + into().stream().map(Topology.Link::from).collect(Collectors.joining(", "))
                  + ", the first lowest"));
      ports.add(new Port("rx_valid", true, inputs, "a byte arrives"));
    } else {
      ports.add(
          new Port(
              "s_axis_tdata",
              true,
              core.input().portBits(),
              "a sample: "
                  + core.input().port()
                  + ", in the low "
                  + Names.count(core.input().sampleBits(), "bit")));
      ports.add(new Port("s_axis_tvalid", true, 1, "a sample is offered"));
      ports.add(new Port("s_axis_tready", false, 1, "always high"));
      if (options().thresholdPort()) {
        ports.add(
            new Port(
                "threshold",
                true,
                core.input().codeBits(),
                "with a sample: codes this close to the baseline are no events"));
      }
    }
    ports.add(new Port("tx_data", false, 8, "a byte of a packet"));
    ports.add(new Port("tx_valid", false, 1, "high for one clock with each byte"));
    if (relay()) {
      ports.add(
          new Port(
              "late_count",
              false,
              COUNT_BITS * inputs,
              "for each input: sound packets that were dropped"));
      ports.add(
          new Port("damaged_count", false, COUNT_BITS * inputs, "for each input: damaged packets"));
    } else {
      ports.add(
          new Port("lost_count", false, COUNT_BITS, "registers that found the link still busy"));
    }
    return ports;
  }

  /** The inputs but clock and reset. A row of test vectors holds them, the first lowest. */
  public List<Port> driven() {
    return ports().stream().filter(Port::input).skip(2).toList();
  }

  public int drivenBits() {
    return driven().stream().mapToInt(Port::width).sum();
  }

  /** Where an input starts in such a row. */
  public int offset(String port) {
    return driven().stream()
        .takeWhile(other -> !other.name().equals(port))
        .mapToInt(Port::width)
        .sum();
  }
}
