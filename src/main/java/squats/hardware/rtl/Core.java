package squats.hardware.rtl;

import java.util.List;
import squats.model.design.Addition;
import squats.model.design.ChipLayout;
import squats.model.design.ChipTiming;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Framing;
import squats.model.design.Pulses;
import squats.model.design.RegisterSum;
import squats.model.design.RtlOptions;
import squats.model.design.Topology;
import squats.model.family.Kinds;
import squats.util.Bits;

/**
 * A design's core, as the templates, the testbench and the cost model see it: its names and stages.
 */
public record Core(Design design) implements TopLevel {
  @Override
  public String name() {
    return design.name();
  }

  @Override
  public String summary() {
    return "Encoder for sparse signals, " + frame().samples() + " samples a frame, AXI4-Stream";
  }

  @Override
  public List<String> images() {
    return book().romImages();
  }

  /** The module that makes whole registers: the core, or the network of cores. */
  public String sourceModule() {
    return !output().present() ? name() : module(network() ? "network" : "core");
  }

  /** The module of one sensor's core. */
  public String sensorModule() {
    return timed() && pulses().any()
        ? module("plain")
        : network() ? module("sensor") : sourceModule();
  }

  public Pulses pulses() {
    return design.pulses();
  }

  /** The core that follows the pulse stages; without any, this one. */
  public Core plain() {
    return new Core(design.plain());
  }

  public String plainModule() {
    return pulses().any() ? module("plain") : sensorModule();
  }

  @Override
  public List<Port> ports() {
    return Port.of(this);
  }

  public InputStage input() {
    return new InputStage(design);
  }

  public FramerStage framer() {
    return new FramerStage(design, book().circuit());
  }

  public CodebookStage book() {
    return new CodebookStage(design, Kinds.of(design).circuit(design));
  }

  @Override
  public OutputStage output() {
    RtlOptions options = design.rtl();
    return new OutputStage(
        options,
        bits(),
        options.presencePort() ? sensors() : 0,
        frame().spills() || frame().groups() > 1,
        options.fifoDepth() > 0 ? 2 : 1,
        design.sealed());
  }

  public Wiring wiring() {
    return new Wiring(this);
  }

  public Framing frame() {
    return design.frame();
  }

  public EventCodes codes() {
    return design.adc().eventCodes();
  }

  @Override
  public RtlOptions options() {
    return design.rtl();
  }

  public Addition addition() {
    return design.codebook().addition();
  }

  public RegisterSum sum() {
    return RegisterSum.of(design);
  }

  /** The bits of the register. */
  public int bits() {
    return design.registerBits();
  }

  /** The same in whole bytes. */
  public int paddedBits() {
    return (bits() + 7) / 8 * 8;
  }

  /** Whether the top level is a network of cores and relays. */
  public boolean network() {
    return design.network().distributed();
  }

  public int sensors() {
    return design.network().sensors();
  }

  public int sensorBits() {
    return Bits.width(sensors() - 1);
  }

  public Topology topology() {
    return design.network().topology();
  }

  /**
   * The clocks from the edge that accepts a frame's last sample to the edge that can take its
   * register.
   */
  public int latency() {
    return input().latency() + 1 + book().latency() + 1;
  }

  /** The same to the top module's first beat, with an empty FIFO, equal clocks and no relay. */
  public int outputLatency() {
    return latency() + output().latency();
  }

  public boolean timed() {
    return design.timed();
  }

  /** The packets of a network of chips. */
  public ChipLayout layout() {
    return ChipLayout.of(design);
  }

  public ChipTiming timing() {
    return ChipTiming.of(design);
  }

  /** The width of a register's place in its frame; 0 for a frame of one. */
  public int partBits() {
    return Bits.width(frame().groups() - 1);
  }

  /** The clocks that a network on one chip adds, if its sensors are in step. */
  public int networkLatency() {
    return topology().depth() + (timed() ? 1 : 0);
  }
}
