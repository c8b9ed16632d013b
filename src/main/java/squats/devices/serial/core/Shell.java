package squats.devices.serial.core;

import java.util.ArrayList;
import java.util.List;
import squats.hardware.rtl.OutputStage;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.Intake;
import squats.model.design.Timestamp;
import squats.model.encode.LaneQueue;
import squats.model.encode.RegisterStream;
import squats.util.Bits;

/**
 * The top module around a core or a network: what follows the port's frames, the levels, and the
 * output stage.
 */
public record Shell(Core core) {

  /** Whether the top module is more than the core. */
  public boolean present() {
    return core.output().present() || follows();
  }

  /** Whether it follows the frames at the input port. */
  public boolean follows() {
    return intake().multiplexed() || intake().controlled() || queuesStamps();
  }

  /** Whether each frame's time is taken at the input port, and waits there for its registers. */
  public boolean queuesStamps() {
    return core.output().timeBits() > 0 && !core.options().evenlyStamped();
  }

  /** Whether that time comes in on {@code s_axis_tuser}. */
  public boolean takesStamps() {
    return queuesStamps() && core.options().timestamp() == Timestamp.PORT;
  }

  /** The address of a stamp, with room for all frames that can be inside the core. */
  public int stampAddressBits() {
    int beats = core.frame().samples() / intake().lanes();
    long frames =
        2
            + (core.latency()
                    + 4
                    + (long) core.stages().window() * intake().channels() * intake().lanes())
                / (intake().multiplexed() ? Math.max(1, beats / 2) : beats);
    if (intake().parallel()) {
      LaneQueue queue = core.lanes().queue();
      long entries = 1L << queue.addressBits();
      frames +=
          core.stages().window()
              + (queue.drops()
                  ? Math.min(entries, entries * queue.mostWork() / beats + 1)
                  : entries);
    }
    return Bits.width(frames);
  }

  /** The name of the module that makes whole registers. */
  public String sourceModule() {
    return present() ? core.module(core.network() ? "network" : "core") : core.name();
  }

  /** Those of a single core's top module. */
  public List<Port> inputs() {
    List<Port> ports = new ArrayList<>(core.inputs());
    if (intake().multiplexed()) {
      ports.add(Port.in("s_axis_tlast", "with a sample: it is the last channel's"));
    }
    if (takesStamps()) {
      ports.add(
          Port.in(
              "s_axis_tuser", RegisterStream.TIME_BITS, "with a frame's first sample: its time"));
    }
    ports.addAll(core.controlMap().ports());
    return ports;
  }

  /** A single core's top module. */
  public Unit around(Parts scope) {
    return around(core.unit(scope, sourceModule()), inputs());
  }

  /** The top module of any source, with these inputs. */
  public Unit around(Unit source, List<Port> inputs) {
    if (!present()) {
      return source;
    }
    OutputStage output = core.output();
    boolean table = intake().multiplexed() && intake().levelsVary();
    Parts parts =
        source
            .parts()
            .with("core", core)
            .with("source", source)
            .addIf(follows(), "rtl/sequencer")
            .addIf(table, "control/levels")
            .addIf(table && intake().controlled(), "rtl/ring")
            .addIf(intake().controlled(), "control/bus", "control/control")
            .addIf(output.timeBits() > 0, "rtl/stamper")
            .addIf(output.buffered(), "rtl/dropper");
    String flags =
        "with tlast: bit 0 is overflow" + (output.userBits() > 1 ? ", bit 1 is dropped" : "");
    return output
        .addTo(parts)
        .unit(
            core.name(),
            "rtl/output",
            source.summary(),
            Port.clocked(
                core.options(),
                inputs,
                output.ports("a register", "the frame's last beat", flags)));
  }

  private Intake intake() {
    return core.design().intake();
  }
}
