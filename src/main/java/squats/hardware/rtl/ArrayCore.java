package squats.hardware.rtl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.array.ArrayDesign;
import squats.model.array.ArrayModel;
import squats.model.design.RtlOptions;
import squats.util.Names;

/** An array's hardware, as the templates, the testbench and the cost model see it. */
public record ArrayCore(ArrayModel model) implements TopLevel {
  private static final int FLAG_BITS = 2;

  public ArrayDesign design() {
    return model.design();
  }

  @Override
  public String name() {
    return design().name();
  }

  @Override
  public String summary() {
    return Names.format(
        "Readout of %,d channel(s) on %,d shared wires, AXI4-Stream", channels(), wires());
  }

  @Override
  public RtlOptions options() {
    return design().rtl();
  }

  /** It carries the clock's number with the wires. */
  @Override
  public OutputStage output() {
    return new OutputStage(
        options(), clockBits() + wires(), 0, false, FLAG_BITS, options().correctFlips() > 0);
  }

  @Override
  public List<String> images() {
    return List.of();
  }

  public int channels() {
    return model.channels();
  }

  public int wires() {
    return model.wires();
  }

  public int clockBits() {
    return ArrayModel.CLOCK_BITS;
  }

  /** The width of {@code s_axis_tdata}. */
  public int inputBits() {
    return (channels() + 7) / 8 * 8;
  }

  /** The width of {@code m_axis_tdata}. */
  public int beatBits() {
    return output().framed() ? output().beatBits() : (wires() + 7) / 8 * 8;
  }

  /** The width of {@code m_axis_tuser}. A packet holds its clock's number itself. */
  public int userBits() {
    return FLAG_BITS + (output().framed() ? 0 : clockBits());
  }

  /**
   * The clocks from the edge that takes the hits to the edge that can take the first beat, if
   * nothing waits.
   */
  public int latency() {
    return 1 + Math.max(1, output().latency());
  }

  @Override
  public List<Port> ports() {
    boolean framed = output().framed();
    List<Port> ports = new ArrayList<>(Port.inputClock(this));
    ports.add(
        new Port("s_axis_tdata", true, inputBits(), "a bit for each channel, high for a hit"));
    ports.add(new Port("s_axis_tuser", true, clockBits(), "the number of this clock"));
    ports.add(new Port("s_axis_tvalid", true, 1, "the hits count in this clock"));
    ports.add(new Port("s_axis_tready", false, 1, "always high"));
    if (design().maskPort()) {
      ports.add(
          new Port("mask", true, channels(), "with the hits: high for each channel to ignore"));
    }
    ports.addAll(Port.outputClock(this));
    ports.add(
        new Port(
            "m_axis_tdata",
            false,
            beatBits(),
            framed
                ? "a beat of a packet, least significant first"
                : "the wires in a clock with a hit"));
    ports.add(new Port("m_axis_tvalid", false, 1, "a beat is offered"));
    ports.add(new Port("m_axis_tready", true, 1, "the beat is taken"));
    ports.add(new Port("m_axis_tlast", false, 1, framed ? "a packet's last beat" : "always high"));
    ports.add(
        new Port(
            "m_axis_tuser",
            false,
            userBits(),
            (framed ? "with tlast: " : "the clock's number above two flags; ")
                + "bit 1 marks a loss"));
    return ports;
  }

  /** The channels on each wire, one by one; only for small arrays. */
  public List<List<Integer>> members() {
    List<List<Integer>> members =
        Stream.<List<Integer>>generate(ArrayList::new).limit(wires()).toList();
    model
        .liveChannels()
        .forEach(
            channel ->
                IntStream.of(model.wiresOf(channel))
                    .forEach(wire -> members.get(wire).add(channel)));
    return members;
  }

  /** The ports of {@code NAME_sq_wires}. */
  public List<Port> wiresPorts() {
    return List.of(
        new Port("hits", true, channels(), "a bit for each channel"),
        new Port("wires", false, wires(), "high if a channel on it is hit"));
  }

  /** The ports of {@code NAME_sq_decoder}. */
  public List<Port> decoderPorts() {
    return List.of(
        new Port("aclk", true, 1, "clock"),
        new Port("wires", true, wires(), "taken at every edge"),
        new Port(
            "hits",
            false,
            channels(),
            "the channels whose wires were all high; no true hit is missing"),
        new Port("certain", false, channels(), "those of them that alone explain some wire"),
        new Port("exact", false, 1, "hits is exactly what was hit"));
  }
}
