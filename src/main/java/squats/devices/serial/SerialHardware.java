package squats.devices.serial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import squats.devices.base.Hardware;
import squats.devices.base.Simulation;
import squats.devices.serial.core.Core;
import squats.devices.serial.core.CoreCounts;
import squats.devices.serial.core.Estimate;
import squats.devices.serial.core.TimingDiagram;
import squats.devices.serial.cosim.BusMaster;
import squats.devices.serial.cosim.SampleVectors;
import squats.devices.serial.cosim.Script;
import squats.devices.serial.cosim.Stimulus;
import squats.hardware.cosim.Bench;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Tap;
import squats.hardware.cosim.Vectors;
import squats.hardware.cost.CostSheet;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Prices;
import squats.hardware.cost.Section;
import squats.hardware.cost.Target;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.Part;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Rtl;
import squats.hardware.rtl.Unit;
import squats.io.dump.FrameSource;
import squats.io.dump.PacketWriter;
import squats.io.dump.RegisterWriter;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.io.template.Templates;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.model.family.Blueprint;
import squats.model.family.Models;
import squats.util.Names;
import squats.util.Outcome;

/** A single core and its output stage. A network adds to it through the protected methods. */
public class SerialHardware implements Hardware {
  protected final Core core;
  private final Supplier<Model> words;
  private @Nullable Model model;
  private @Nullable Parts scope;

  public SerialHardware(Design design, Supplier<Model> words) {
    core = new Core(design);
    this.words = words;
  }

  public final Core core() {
    return core;
  }

  public final Model model() {
    model = Objects.requireNonNullElseGet(model, words);
    return model;
  }

  /** No parts yet, and what all templates see, this among it as {@code $device}. */
  public final Parts scope() {
    if (scope == null) {
      scope = core.scope(model()).with("device", this);
    }
    return scope;
  }

  /** The module of one sensor's core. */
  public String sensorModule() {
    return sourceModule();
  }

  /** The module that makes whole registers. */
  public final String sourceModule() {
    return core.shell().sourceModule();
  }

  /** That module. */
  protected Unit source() {
    return core.unit(scope(), sourceModule());
  }

  /** The top module's inputs. */
  protected List<Port> inputs() {
    return core.shell().inputs();
  }

  /** The top module, with any output stage. */
  public final Unit top() {
    return core.shell()
        .around(source(), inputs())
        .withImages(core.book().images(model(), IntStream.range(0, core.sensors())));
  }

  @Override
  public Rtl rtl() {
    return new Rtl(List.of(top()), List.of());
  }

  @Override
  public List<Part> documents() {
    Unit top = top();
    String diagram =
        Templates.render("export/timing.svg", Map.of("diagram", new TimingDiagram(core)));
    List<Part> documents = new ArrayList<>(new Firmware(model()).parts(core, scope()));
    documents.add(top.document(".scala", "export/wrapper.scala", Map.of()));
    documents.add(
        top.document(
            ".html",
            "export/datasheet.html",
            Map.of(
                "facts",
                Datasheet.facts(this),
                "diagram",
                new Templates.Markup(diagram),
                "costs",
                Datasheet.costs(target -> estimate(target).total()))));
    return documents;
  }

  @Override
  public Map<String, Integer> constants() {
    Map<String, Integer> constants =
        new TreeMap<>(
            Map.of(
                "SENSORS",
                core.sensors(),
                "SAMPLES",
                core.frame().samples(),
                "EVENTS",
                core.frame().events(),
                "LEVELS",
                core.codes().top(),
                "ZERO",
                core.codes().zero(),
                "REGISTER_BITS",
                core.bits(),
                "INPUT_BITS",
                core.input().portBits()));
    core.controlMap().entries().stream()
        .filter(any -> core.intake().controlled())
        .forEach(entry -> constants.put("REG_" + entry.name(), entry.offset()));
    constants.putAll(core.output().constants());
    if (core.intake().sequenced()) {
      constants.putAll(
          Map.of("LANES", core.intake().lanes(), "CHANNELS", core.intake().channels()));
    }
    return constants;
  }

  /** When the sources must wait, for a datasheet. */
  protected String stalls() {
    return core.output().buffered()
        ? Names.format(
            "none: a FIFO holds %,d register(s); when it is full, frames are marked dropped",
            core.options().fifoDepth())
        : "the input waits while the output does"
            + (core.intake().parallel() ? ", or the lanes' queue is full" : "");
  }

  /** The clocks that relays add. */
  public int networkLatency() {
    return 0;
  }

  @Override
  public List<Proof> proofs() {
    List<Proof> proofs = new ArrayList<>(sensorProofs());
    proofs.addAll(relayProofs());
    if (core.output().buffered()) {
      proofs.add(Proof.of(scope(), "dropper", Proof.DEEP, "dropping whole frames"));
    }
    proofs.addAll(Proof.ofOutput(scope(), core.output()));
    if (core.intake().controlled()) {
      proofs.add(Proof.of(scope(), "bus", Proof.DEEP, "the control port's handshakes"));
    }
    List<String> replaced = core.listed() ? List.of() : core.book().parts();
    return proofs.stream().distinct().map(proof -> proof.omit(replaced)).toList();
  }

  @Override
  public List<String> unproved() {
    return core.intake().sequenced()
        ? List.of("with lanes or channels, the core is co-simulated and not proved")
        : List.of();
  }

  protected List<Proof> sensorProofs() {
    List<Proof> proofs = coreProofs();
    List<Proof> queue =
        core.intake().parallel()
            ? List.of(
                Proof.of(
                    scope(), "queue", Proof.SHALLOW, "the lanes' queue, at 4 entries of 4 bits"))
            : List.of();
    return Stream.concat(proofs.stream().skip(core.intake().sequenced() ? 1 : 0), queue.stream())
        .toList();
  }

  /** That of the plain core first. */
  private List<Proof> coreProofs() {
    boolean staged = !core.bare();
    Parts plain =
        scope()
            .with("core", core.plain())
            .with("proved", staged ? core.module("plain") : sensorModule());
    String subject = staged ? "the core after its front end" : "the core";
    if (core.listed()) {
      Stream<Proof> parts =
          core.book().circuit().parts().stream()
              .map(
                  part ->
                      Proof.of(
                          plain,
                          part,
                          core.book().template(part + ".sv"),
                          Proof.DEEP,
                          "the list's " + part + ", while nothing stalls"));
      return Stream.concat(Stream.of(Proof.of(plain, "core", Proof.DEEP, subject)), parts).toList();
    }
    Proof own =
        Proof.of(plain, "core", Proof.DEEP, subject + ", for any codebook")
            .add("step.sv")
            .add("any-codebook.sv");
    return core.book().multiplies()
        ? List.of(
            own,
            Proof.of(
                scope(),
                "gf_multiplier",
                core.book().template("gf_multiplier.sv"),
                1,
                "what a sample does to the register"))
        : List.of(own);
  }

  protected List<Proof> relayProofs() {
    return List.of();
  }

  public Harness harness() {
    Harness.Ready rule =
        core.output().buffered()
            ? Harness.Ready.ALWAYS
            : core.network() || core.intake().parallel() || core.output().beats() > 1
                ? Harness.Ready.ANY_TIME
                : core.options().registeredReady()
                    ? Harness.Ready.AFTER_THE_SINK
                    : Harness.Ready.WITH_THE_SINK;
    // A relay may spend a clock on each link to find its number.
    int queued =
        core.intake().parallel() ? 2 * core.lanes().queue().mostWork() + core.stages().window() : 0;
    Harness harness =
        Harness.ofStream(top(), core.latency() + queued + 4 * core.topology().links().size())
            .ready(rule, core.options().registeredReady());
    return core.intake().controlled() ? BusMaster.drive(harness, core) : harness;
  }

  @Override
  public List<Vectors> vectors(Unit top) {
    return List.of(SampleVectors.of(model(), harness()));
  }

  @Override
  public List<Bench> benches(Simulation simulation, Path directory, Tap tap) {
    Script script = new Script(model(), simulation, directory);
    return List.of(
        script.bench(harness(), keepsTime(), stimulus -> script.play(stimulus, this::stress, tap)));
  }

  /** Whether the sink sends a register in its time, even while no sensor has a path. */
  protected boolean keepsTime() {
    return false;
  }

  /** Further stress patterns. */
  protected void stress(Stimulus stimulus) {}

  /** The pieces of all its hardware. */
  protected final Counts counts(Target target) {
    Counts counts = new Counts(core.options(), target, Section.ADC);
    Blueprint words = Models.blueprint(model());
    CoreCounts sensors = new CoreCounts(core, neverWaits() ? counts.running() : counts);
    int liveBits =
        IntStream.range(0, core.sensors())
            .map(sensor -> sensors.sensor(words, sensor))
            .max()
            .orElseThrow();
    countRelays(counts.in(Section.RELAYS), liveBits);
    new CoreCounts(core, counts).output(liveBits);
    return counts;
  }

  /** Whether nothing can stall a sensor's core. */
  protected boolean neverWaits() {
    return false;
  }

  @Override
  public List<Counts> pieces(Target target) {
    return List.of(counts(target));
  }

  /**
   * Adds what lies between the sensors and the output stage, for registers of which so many bits
   * are ever set.
   */
  protected void countRelays(Counts counts, int liveBits) {}

  public Estimate estimate(Target target) {
    return new Estimate(core, target, counts(target).priced(Prices.of(target)), List.of());
  }

  @Override
  public CostSheet costs(Target target) {
    return new CoreSheet(this, estimate(target));
  }

  /** The most sensors that share a chip. */
  public int sensorsOnAChip() {
    return core.sensors();
  }

  /** What one register takes on the link: its own bits, or a whole packet's. */
  public int bitsOnTheLink() {
    return core.output().framed() ? 8 * core.output().packet().bytes() : core.bits();
  }

  /** How many of those a frame of so many registers takes. */
  public final long sent(long registers) {
    return (registers + core.output().slots() - 1) / core.output().slots();
  }

  /** Whether a register that arrives at all arrives right. */
  public boolean checksummed() {
    return core.design().hasEcc();
  }

  /** The lines that a planned design's {@code [network]} ends with. */
  public List<String> plannedKeys() {
    return List.of();
  }

  /** The cost of each chip, if there are several. */
  public Optional<Outcome> chips(Target target) {
    return Optional.empty();
  }

  /** Refuses a design like this one that the general rules allow, and this device does not. */
  protected void check(Design other) {}

  /** The flips that reach the decoder, where the link has these. */
  protected Noise onTheLink(Noise noise) {
    return noise;
  }

  protected RegisterWriter link(Sink out) {
    return PacketWriter.of(model(), out);
  }

  protected FrameSource open(Input capture) {
    return FrameSource.open(capture, model());
  }

  /** Advice on dropped frames; empty if there is none. */
  protected String whyDropped() {
    if (core.intake().sequenced()) {
      return "a frame is dropped "
          + (core.intake().parallel()
              ? "if a burst overran rtl.lane_depth"
              : "if s_axis_tlast came in the wrong place")
          + ", if the FIFO was full, or if the link lost a packet";
    }
    return !core.design().hasEcc()
        ? ""
        : Names.format(
            "a frame is dropped if a packet of it is lost or has more than rtl.correct_flips = %d flipped bits%s",
            core.options().correctFlips(),
            core.output().buffered() ? ", or if the FIFO was full" : "");
  }
}
