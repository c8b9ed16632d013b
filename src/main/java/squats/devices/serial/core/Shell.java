package squats.devices.serial.core;

import java.util.ArrayList;
import java.util.List;
import squats.hardware.cost.Counts;
import squats.hardware.rtl.OutputStage;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.Intake;
import squats.model.design.Timestamp;
import squats.model.encode.LaneQueue;
import squats.model.encode.RegisterStream;
import squats.model.stage.Feature;
import squats.util.Bits;

/**
 * The top module around a core or a network: what follows the port's frames, the levels, and the
 * output stage.
 */
public record Shell(Core core) {
  private static final int FEWEST_WORDS_IN_RAM = 32;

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

  /** Adds what it has besides the output stage. */
  void count(Counts bill) {
    int code = core.input().codeBits();
    int channel = Bits.width(intake().channels() - 1L);
    if (follows()) {
      bill.arithmetic(Bits.width(core.design().instants()) * 1.4 + 4.0 * channel + 6)
          .state(Bits.width(core.design().instants()) + 2L * channel + 3);
    }
    int time = core.output().timeBits();
    bill.arithmetic(takesStamps() ? 0 : time).state(takesStamps() ? 0 : time);
    if (queuesStamps()) {
      bill.memory(1 << stampAddressBits(), time, stampAddressBits() > 2);
    }
    int copies = intake().controlled() ? 2 : 1;
    for (int n = 0; intake().multiplexed() && intake().levelsVary() && n < copies; n++) {
      bill.memory(intake().channels(), 2 * code, intake().channels() > FEWEST_WORDS_IN_RAM);
      if (intake().controlled()) {
        bill.memory(intake().channels(), code + 1, true);
        bill.memory(intake().channels(), code + 1, true);
        bill.ring(intake().channels(), code);
      }
    }
    if (intake().controlled()) {
      bill.arithmetic(4 * 64 + 5.0 * code + 40)
          .state(4 * 96 + 120L + 4L * code)
          .logic(Feature.SELECTED_BIT, 8 * 32);
    }
  }

  private Intake intake() {
    return core.design().intake();
  }
}
