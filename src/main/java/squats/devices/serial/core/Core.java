package squats.devices.serial.core;

import java.util.ArrayList;
import java.util.List;
import squats.hardware.rtl.OutputStage;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.Adc;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.ModuleName;
import squats.model.design.Pulses;
import squats.model.design.RegisterSum;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.model.stage.Bill;
import squats.model.stage.Stage;
import squats.model.stage.Stages;
import squats.util.Bits;
import squats.util.Names;

/** One sensor's pipeline, as the templates, the testbench and the cost model see it. */
public record Core(Design design, Stages stages, Inlet inlet) {
  public Core(Design design) {
    this(design, Stages.of(design), Inlet.BARE);
  }

  public String name() {
    return design.name();
  }

  public String module(String part) {
    return ModuleName.inner(name(), part);
  }

  /** What follows the stages: the same core, for binary codes that need no more work. */
  public Core plain() {
    if (stages.all().isEmpty()) {
      return this;
    }
    Settings bare = design.settings().without(Key.INTERFACE);
    for (Key key : Stages.keys()) {
      bare = bare.without(key);
    }
    return new Core(
        new Design(
            name(),
            frame(),
            Adc.of(bare),
            Pulses.of(bare),
            design.levelGroups(),
            design.codebook(),
            design.network(),
            design.linkNoise(),
            options(),
            bare),
        new Stages(List.of()),
        Inlet.of(design));
  }

  /** The ports of a sample: its stream, and what comes with it. */
  public List<Port> inputs(String ready) {
    String sample =
        "a sample: " + input().port() + ", in the low " + Names.count(input().sampleBits(), "bit");
    List<Port> ports =
        new ArrayList<>(
            List.of(
                Port.in("s_axis_tdata", input().portBits(), sample),
                Port.in("s_axis_tvalid", "a sample is offered"),
                Port.out("s_axis_tready", ready)));
    ports.addAll(controls());
    ports.addAll(inlet.ports());
    if (options().frameSync()) {
      ports.add(Port.in("frame_sync", "with a sample: it may start a frame"));
    }
    return ports;
  }

  public List<Port> inputs() {
    return inputs("the sample is taken");
  }

  /** The stages' ports. */
  public List<Port> controls() {
    return stages.controls().stream()
        .map(it -> Port.in(it.name(), it.bits(), it.meaning()))
        .toList();
  }

  /** The ports of whole registers, before any output stage. */
  public List<Port> registers() {
    return Port.stream(
        paddedBits(), "a register", "the frame's last beat", 1, "with tlast: bit 0 is overflow");
  }

  /** No parts yet, and what all its templates see. */
  public Parts scope(Model model) {
    return Parts.of(name(), model, this).with("blueprint", Models.blueprint(model));
  }

  /** Its modules, the last of them under this name. */
  public Unit unit(Parts scope, String module) {
    String summary =
        "Encoder for sparse signals, " + frame().samples() + " samples a frame, AXI4-Stream";
    List<Port> ports = Port.clocked(options(), inputs(), registers());
    if (!stages.all().isEmpty()) {
      return front(plain().unit(scope, module("plain")).parts())
          .unit(module, "rtl/staged", summary, ports);
    }
    Parts parts =
        scope
            .with("core", this)
            .addIf(!listed() || input().latency() + inlet.measureBits() > 0, "rtl/delay")
            .addIf(options().registeredReady(), "rtl/skid")
            .addIf(options().frameSync(), "rtl/sync")
            .addAs(module("adc"), "rtl/adc-" + input().port())
            .addIf(frame().groups() > 1, "rtl/groups")
            .addIf(design.levelGroups() > 1, "rtl/counts", "rtl/spread")
            .add("rtl/framer")
            .add(book().parts().stream().map(book()::template).toArray(String[]::new))
            .addIf(book().multiplies(), book().template("gf_multiplier"))
            .addIf(!listed(), "rtl/register");
    return parts.unit(module, "rtl/core", summary, ports);
  }

  /** Adds the front end, from a converter's word through all stages. */
  public Parts front(Parts scope) {
    Parts parts =
        scope
            .with("core", this)
            .add("rtl/delay")
            .addAs(module("front_adc"), "rtl/adc-" + input().port());
    for (Stage stage : stages.all()) {
      parts =
          parts
              .with("stage", stage)
              .add(stage.parts().toArray(String[]::new))
              .addAs(module(stage.name()), "stages/" + stage.name() + "/stage");
    }
    return parts.add("rtl/front");
  }

  public InputStage input() {
    return new InputStage(design, stages);
  }

  public FramerStage framer() {
    return new FramerStage(design, book().circuit());
  }

  public CodebookStage book() {
    return new CodebookStage(design, Kinds.of(design).circuit(design));
  }

  public OutputStage output() {
    return new OutputStage(
        options(),
        bits(),
        0,
        options().presencePort() ? sensors() : 0,
        frame().spills() || frame().groups() > 1,
        options().fifoDepth() > 0 ? 2 : 1,
        design.hasEcc());
  }

  public Framing frame() {
    return design.frame();
  }

  public EventCodes codes() {
    return design.adc().eventCodes();
  }

  public RtlOptions options() {
    return design.rtl();
  }

  /** Whether it writes its events out, and has no codebook. */
  public boolean listed() {
    return !design.hasCodewords();
  }

  /** The bits of a sample with all that comes with it. */
  public int skidBits() {
    return input().bitsWithControls() + inlet.markBits();
  }

  public int longestShiftRegister() {
    return Bill.LONGEST_SHIFT_REGISTER;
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

  /** Whether there are several sensors. */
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

  /** The width of a register's place in its frame; 0 for a frame of one. */
  public int partBits() {
    return Bits.width(frame().groups() - 1);
  }
}
