package squats.hardware.rtl;

import java.util.ArrayList;
import java.util.List;
import squats.model.design.ModuleName;
import squats.model.design.RtlOptions;

/**
 * A port of a module that users instantiate. It is declared here, and nowhere else.
 *
 * @param bits those of one slice; 0 for a single wire that is no vector
 * @param slices more than 1 if each of several sensors has one
 */
public record Port(String name, boolean input, int bits, int slices, String meaning) {
  public static Port in(String name, int bits, String meaning) {
    return new Port(name, true, bits, 1, meaning);
  }

  public static Port in(String name, String meaning) {
    return in(name, 0, meaning);
  }

  public static Port out(String name, int bits, String meaning) {
    return new Port(name, false, bits, 1, meaning);
  }

  public static Port out(String name, String meaning) {
    return out(name, 0, meaning);
  }

  /** The clock and the reset, and then these. */
  @SafeVarargs
  public static List<Port> clocked(RtlOptions options, List<Port>... others) {
    String reset = (options.asyncReset() ? "asynchronous" : "synchronous") + " reset, active low";
    List<Port> ports = new ArrayList<>(List.of(in("aclk", "clock"), in("aresetn", reset)));
    for (List<Port> more : others) {
      ports.addAll(more);
    }
    return ports;
  }

  /** An output stream, from the meanings of its data, its last beat and its flags. */
  public static List<Port> stream(
      int dataBits, String data, String last, int userBits, String user) {
    return List.of(
        out("m_axis_tdata", dataBits, data),
        out("m_axis_tvalid", "a beat is offered"),
        in("m_axis_tready", "the beat is taken"),
        out("m_axis_tlast", last),
        out("m_axis_tuser", userBits, user));
  }

  public Port times(int sensors) {
    return new Port(name, input, bits, sensors, meaning);
  }

  public int width() {
    return Math.max(1, bits) * slices;
  }

  /** Whether it is declared with a range. */
  public boolean vector() {
    return bits > 0 || slices > 1;
  }

  /** As a module's header has it. */
  public String declaration() {
    return (input ? "input " : "output")
        + " wire "
        + (vector() ? new Verilog().range(width()) + " " : "")
        + name;
  }

  /** Whether it belongs to the output side, which may have its own clock. */
  public boolean outputSide() {
    return name.startsWith("m_");
  }

  /** Whether it has no clock, and goes to a synchronizer. */
  public boolean asynchronous() {
    return name.equals(ModuleName.SHARED_WIRES);
  }

  public boolean clock() {
    return name.endsWith("aclk");
  }
}
