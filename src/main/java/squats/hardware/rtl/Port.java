package squats.hardware.rtl;

import java.util.ArrayList;
import java.util.List;
import squats.model.design.ModuleName;
import squats.model.design.RtlOptions;
import squats.util.Names;

/** A port of the top module. */
public record Port(String name, boolean input, int width, String meaning) {
  /**
   * The ports of a design's top module, in order. A network has a slice of each input for each
   * sensor.
   */
  static List<Port> of(Core core) {
    int sensors = core.sensors();
    RtlOptions options = core.options();
    List<Port> ports = new ArrayList<>();
    ports.addAll(inputClock(core));
    ports.add(
        new Port(
            "s_axis_tdata",
            true,
            sensors * core.input().portBits(),
            "a sample: "
                + core.input().port()
                + ", in the low "
                + Names.count(core.input().sampleBits(), "bit")));
    ports.add(new Port("s_axis_tvalid", true, sensors, "a sample is offered"));
    ports.add(new Port("s_axis_tready", false, sensors, "the sample is taken"));
    if (options.thresholdPort()) {
      ports.add(
          new Port(
              "threshold",
              true,
              sensors * core.input().codeBits(),
              "with a sample: codes this close to the baseline are no events"));
    }
    if (options.frameSync()) {
      ports.add(new Port("frame_sync", true, sensors, "with a sample: it may start a frame"));
    }
    if (sensors > 1) {
      ports.add(
          new Port(
              "link_down",
              true,
              core.topology().links().size(),
              "high for each link that has failed"));
    }
    ports.addAll(outputClock(core));
    ports.add(
        new Port(
            "m_axis_tdata",
            false,
            core.output().beatBits(),
            core.output().framed() ? "a beat of a packet, least significant first" : "a register"));
    ports.add(new Port("m_axis_tvalid", false, 1, "a beat is offered"));
    ports.add(new Port("m_axis_tready", true, 1, "the beat is taken"));
    ports.add(new Port("m_axis_tlast", false, 1, "the frame's last beat"));
    ports.add(
        new Port(
            "m_axis_tuser",
            false,
            core.output().userBits(),
            "with tlast: bit 0 is overflow"
                + (core.output().buffered() ? ", bit 1 is dropped" : "")));
    if (options.presencePort()) {
      ports.add(
          new Port(
              ModuleName.PRESENCE,
              false,
              sensors,
              "with each beat: the sensors that are in the register"));
    }
    return ports;
  }

  static List<Port> inputClock(TopLevel core) {
    return List.of(
        new Port("aclk", true, 1, "clock"),
        new Port(
            "aresetn",
            true,
            1,
            (core.asyncReset() ? "asynchronous" : "synchronous") + " reset, active low"));
  }

  static List<Port> outputClock(TopLevel core) {
    return core.options().twoClocks()
        ? List.of(
            new Port("m_aclk", true, 1, "the output's clock"),
            new Port("m_aresetn", true, 1, "the output's reset, active low"))
        : List.of();
  }

  /** Whether it belongs to the output side, which may have its own clock. */
  public boolean outputSide() {
    return name.startsWith("m_");
  }

  /** Whether it is a clock. */
  public boolean clock() {
    return name.endsWith("aclk");
  }
}
