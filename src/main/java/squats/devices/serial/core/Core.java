package squats.devices.serial.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import squats.hardware.rtl.OutputStage;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.Adc;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Framing;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.ModuleName;
import squats.model.design.Pulses;
import squats.model.design.RegisterSum;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.model.encode.RegisterStream;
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
    if (bare()) {
      return this;
    }
    Settings bare = design.settings().without(Key.INTERFACE);
    bare = intake().sequenced() ? bare.without(Key.FRAME_SYNC) : bare;
    bare = intake().parallel() ? bare.without(Key.REGISTERED_READY) : bare;
    for (Key key : Stages.keys()) {
      bare = bare.without(key);
    }
    Adc own = design.adc();
    Adc binary =
        new Adc(
            own.levels(),
            own.low(),
            own.high(),
            own.baseline(),
            own.threshold(),
            Adc.Interface.BINARY,
            own.ladder());
    return new Core(
        new Design(
            name(),
            frame(),
            binary,
            Intake.SINGLE,
            List.of(binary),
            Pulses.of(bare),
            design.levelGroups(),
            design.codebook(),
            design.network(),
            design.linkNoise(),
            RtlOptions.of(bare),
            bare),
        new Stages(List.of()),
        Inlet.of(design));
  }

  /** Whether it has no front end. */
  public boolean bare() {
    return stages.all().isEmpty() && !intake().sequenced();
  }

  public Intake intake() {
    return design.intake();
  }

  public Shell shell() {
    return new Shell(this);
  }

  public ControlMap controlMap() {
    return new ControlMap(design);
  }

  /** For a design with lanes. */
  public LaneStage lanes() {
    return new LaneStage(this, Kinds.laneQueue(design));
  }

  /** The stages that take a beat as it comes. */
  public Stages frontStages() {
    return intake().parallel() ? stages.queued(false) : stages;
  }

  /**
   * Those of the tag that travels with a beat: frame_sync, or for channels {lost, ends, inside}.
   */
  public int tagBits() {
    return intake().multiplexed() ? 3 : 1;
  }

  /**
   * What the front end gives besides its codes: its last stage's marks, or the rails for a stage
   * behind a queue.
   */
  public int frontMarkBits() {
    return intake().lanes()
        * (intake().parallel() && lanes().railed() ? 1 : frontStages().markBits());
  }

  /** The controls and the levels that the front end's own stages take. */
  public List<Port> frontPorts() {
    return Stream.concat(controls(frontStages()).stream(), levels(frontStages()).stream()).toList();
  }

  /** The levels' ports. */
  public List<Port> levels() {
    return levels(stages);
  }

  private List<Port> levels(Stages some) {
    return some.levels().stream()
        .map(
            level ->
                Port.in(
                    level.port(),
                    level.bits(design.adc()),
                    "with a sample: this level of its channel"))
        .toList();
  }

  /** The inputs of the module that makes whole registers. */
  public List<Port> sourceInputs() {
    List<Port> ports = new ArrayList<>(inputs());
    ports.addAll(levels());
    if (intake().multiplexed()) {
      ports.removeIf(port -> port.name().equals("frame_sync"));
      ports.add(
          Port.in(
              "tag",
              tagBits(),
              "with a sample: its frame is lost, it ends that, and it is in one"));
      if (stages.window() > 0) {
        ports.add(Port.in("tainted", "with a sample: a frame that waits for it is lost"));
      }
    }
    return ports;
  }

  /** Whether its own output can mark a frame as dropped. */
  public boolean loses() {
    return inlet.sequenced()
        || intake().multiplexed()
        || (intake().parallel() && options().fifoDepth() > 0);
  }

  /** The ports of a sample: its stream, and what comes with it. */
  public List<Port> inputs(String ready) {
    String sample =
        (intake().parallel()
                ? intake().lanes()
                    + " samples, the earliest lowest. Each has "
                    + input().laneBits()
                    + " bits, and is "
                : "a sample: ")
            + input().port()
            + ", in the low "
            + Names.count(input().sampleBits(), "bit");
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
    return controls(stages);
  }

  private static List<Port> controls(Stages some) {
    return some.controls().stream().map(it -> Port.in(it.name(), it.bits(), it.meaning())).toList();
  }

  /** The ports of whole registers, before any output stage. */
  public List<Port> registers() {
    return Port.stream(
        paddedBits(),
        "a register",
        "the frame's last beat",
        loses() ? 2 : 1,
        "with tlast: bit 0 is overflow" + (loses() ? ", bit 1 is dropped" : ""));
  }

  /** No parts yet, and what all its templates see. */
  public Parts scope(Model model) {
    return Parts.of(name(), model, this)
        .with("blueprint", Models.blueprint(model))
        .with("strides", List.of(1));
  }

  /** Its modules, the last of them under this name. */
  public Unit unit(Parts scope, String module) {
    String summary =
        "Encoder for sparse signals, " + design.instants() + " samples a frame, AXI4-Stream";
    List<Port> found =
        intake().controlled() || inlet.counted()
            ? List.of(Port.out("found", "an event enters the register"))
            : List.of();
    List<Port> ports = Port.clocked(options(), sourceInputs(), registers(), found);
    if (!bare()) {
      Parts parts =
          front(
              plain()
                  .unit(
                      scope.with("strides", intake().parallel() ? lanes().strides() : List.of(1)),
                      module("plain"))
                  .parts());
      return intake().parallel()
          ? lanes().unit(parts, module, summary, ports)
          : parts.unit(module, "rtl/staged", summary, ports);
    }
    Parts parts =
        scope
            .with("core", this)
            .with("stride", 0)
            .addIf(
                !listed() || input().latency() + inlet.measureBits() > 0 || inlet.sequenced(),
                "rtl/delay")
            .addIf(options().registeredReady(), "rtl/skid")
            .addIf(options().frameSync(), "rtl/sync")
            .addAs(module("adc"), "rtl/adc-" + input().port())
            .addIf(frame().groups() > 1, "rtl/groups")
            .addIf(design.levelGroups() > 1, "rtl/counts", "rtl/spread")
            .add("rtl/framer")
            .add(book().parts().stream().map(book()::template).toArray(String[]::new))
            .addIf(book().multiplies(), book().template("gf_multiplier"));
    if (inlet.strides()) {
      parts =
          parts
              .with("stride", 1)
              .addAs(module("gf_beat"), book().template("gf_multiplier"))
              .with("stride", 2)
              .addAs(module("gf_leap"), book().template("gf_multiplier"));
    }
    parts = parts.addIf(!listed(), "rtl/register");
    return parts.unit(module, "rtl/core", summary, ports);
  }

  /** Adds the front end, from a converter's word through all stages. */
  public Parts front(Parts scope) {
    Parts parts =
        scope
            .with("core", this)
            .add("rtl/delay")
            .addAs(module("front_adc"), "rtl/adc-" + input().port());
    for (Stage stage : frontStages().all()) {
      parts =
          stage(parts, stage, tagBits(), stage.sort() == Stage.Sort.WIDE ? intake().lanes() : 1);
    }
    return parts.add("rtl/front");
  }

  /** Adds a stage's modules, for so many samples side by side. */
  Parts stage(Parts parts, Stage stage, int tagBits, int lanes) {
    return parts
        .with("stage", stage)
        .with("tagBits", tagBits)
        .with("lanes", lanes)
        .add(stage.parts().toArray(String[]::new))
        .addAs(module(stage.name()), "stages/" + stage.name() + "/stage");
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
        options().stamped() && options().outputBits() > 0 ? RegisterStream.TIME_BITS : 0,
        options().presencePort() ? sensors() : 0,
        frame().spills() || frame().groups() > 1,
        options().fifoDepth() > 0 || intake().multiplexed() ? 2 : 1,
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
    return input().latency()
        + (intake().parallel() ? lanes().latency() : 0)
        + 1
        + book().latency()
        + 1;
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
