package squats.devices.chips;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.devices.base.Hardware;
import squats.devices.base.Simulation;
import squats.devices.serial.Datasheet;
import squats.devices.serial.Firmware;
import squats.devices.serial.SerialHardware;
import squats.devices.serial.core.CoreCounts;
import squats.devices.serial.core.Estimate;
import squats.devices.serial.cosim.Script;
import squats.error.InputException;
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
import squats.hardware.rtl.Rtl;
import squats.hardware.rtl.Unit;
import squats.io.dump.FrameSource;
import squats.io.dump.HexBytes;
import squats.io.dump.PacketWriter;
import squats.io.dump.RegisterWriter;
import squats.io.dump.Transfers;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.io.text.Lines;
import squats.io.text.Vcd;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.ModuleName;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.model.family.Blueprint;
import squats.model.family.Models;
import squats.util.Names;
import squats.util.Outcome;

/** A network of chips, or one node of it. */
public final class ChipsHardware extends SerialHardware {
  private static final int MOST_QUIET_CLOCKS = 1 << 28;

  private final ChipTiming timing;
  private final List<Chip> chips;

  public ChipsHardware(Design design, Supplier<Model> words) {
    super(design, words);
    timing = ChipTiming.of(design);
    timing.check();
    chips = Chip.all(core, timing);
    for (Chip chip : chips) {
      if (!ModuleName.free(chip.name())
          || chip.name().matches("[rt]x_(data|valid)|frame_(sync|number)|(late|damaged)_count")) {
        throw design
            .settings()
            .refuse(
                Key.LINKS,
                "the relay "
                    + chip.node()
                    + " would be the module "
                    + chip.name()
                    + ", and that name is taken; rename the relay");
      }
    }
  }

  private ChipsHardware(ChipsHardware whole, Chip chip) {
    super(whole.core.design(), whole::model);
    timing = whole.timing;
    chips = List.of(chip);
  }

  @Override
  public Hardware node(String name) {
    String nodes = chips.stream().map(Chip::node).collect(Collectors.joining(", "));
    return new ChipsHardware(
        this,
        chips.stream()
            .filter(chip -> chip.node().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "--node", Names.quote(name) + " is no node; the nodes are " + nodes)));
  }

  public ChipTiming timing() {
    return timing;
  }

  public ChipLayout layout() {
    return ChipLayout.of(core.design());
  }

  public ChipPackets packets() {
    return new ChipPackets(model());
  }

  public List<Chip> chips() {
    return chips;
  }

  @Override
  public String sensorModule() {
    return core.module("sensor");
  }

  @Override
  public Rtl rtl() {
    Parts sensor = core.unit(scope(), sensorModule()).parts();
    return new Rtl(
        chips.stream()
            .map(
                chip ->
                    chip.unit(scope(), sensor)
                        .withImages(
                            core.book()
                                .images(
                                    model(),
                                    chip.relay()
                                        ? IntStream.empty()
                                        : IntStream.of(chip.sensor()))))
            .toList(),
        List.of());
  }

  @Override
  public List<Part> documents() {
    List<Part> documents = new ArrayList<>(new Firmware(model()).parts(core, scope()));
    Map<Target, Estimate> estimates =
        Stream.of(Target.values()).collect(Collectors.toMap(target -> target, this::estimate));
    Map<String, String> facts = Datasheet.facts(this);
    List<Unit> tops = rtl().tops();
    for (int n = 0; n < chips.size(); n++) {
      int node = n;
      documents.add(tops.get(n).document(".scala", "chips/wrapper.scala", Map.of()));
      documents.add(
          tops.get(n)
              .document(
                  ".html",
                  "chips/datasheet.html",
                  Map.of(
                      "facts",
                      chips.get(n).facts(new LinkedHashMap<>(facts)),
                      "costs",
                      Datasheet.costs(
                          target ->
                              Objects.requireNonNull(estimates.get(target)).chips().get(node)))));
    }
    return documents;
  }

  @Override
  protected List<Proof> sensorProofs() {
    return chips.stream().allMatch(Chip::relay) ? List.of() : super.sensorProofs();
  }

  @Override
  protected List<Proof> relayProofs() {
    return chips.stream().filter(Chip::relay).flatMap(chip -> chip.proofs(scope())).toList();
  }

  @Override
  public List<Vectors> vectors(Unit top) {
    return List.of(vectors(top, 1));
  }

  private Vectors vectors(Unit top, long seed) {
    Chip chip =
        chips.stream().filter(any -> any.name().equals(top.name())).findFirst().orElseThrow();
    return NodeVectors.of(
        model(), chip, new Harness(top, simulable(timing.frameClocks() + 100)), seed);
  }

  @Override
  public List<Bench> benches(Simulation simulation, Path directory, Tap tap) {
    if (chips.size() == 1) {
      return List.of(vectors(rtl().tops().get(0), simulation.seed()).bench());
    }
    // The harness takes two clocks for each nominal one.
    int quiet =
        simulable(
            2
                * (timing.latency(timing.lastNode())
                    + timing.frameClocks()
                    + timing.links().delay()));
    return List.of(
        new ChipBench(this, simulation, new Script(model(), simulation, directory))
            .bench(quiet, tap));
  }

  private int simulable(long clocks) {
    if (clocks > MOST_QUIET_CLOCKS) {
      throw model()
          .settings()
          .refuse(
              Key.SAMPLE_CLOCKS,
              "a frame takes too many clocks to simulate; lower this and network.byte_clocks in proportion");
    }
    return (int) clocks;
  }

  @Override
  protected void countRelays(Counts counts, int liveBits) {
    chips.forEach(chip -> NodeCounts.add(chip, counts));
  }

  @Override
  protected boolean neverWaits() {
    return true;
  }

  @Override
  public List<Counts> pieces(Target target) {
    Blueprint words = Models.blueprint(model());
    List<Counts> all = new ArrayList<>();
    for (Chip chip : chips) {
      Counts counts = new Counts(core.options(), target, Section.OUTPUT);
      if (!chip.relay()) {
        new CoreCounts(core, counts.running()).sensor(words, chip.sensor());
      }
      NodeCounts.add(chip, counts);
      all.add(counts);
    }
    return all;
  }

  @Override
  public Estimate estimate(Target target) {
    return new Estimate(
        core,
        target,
        super.estimate(target).sections(),
        pieces(target).stream().map(counts -> counts.total(Prices.of(target))).toList());
  }

  @Override
  public CostSheet costs(Target target) {
    return new NodeSheet(this, estimate(target));
  }

  @Override
  public Optional<Outcome> chips(Target target) {
    return Optional.of(costs(target).outcome(Optional.empty()));
  }

  @Override
  public int sensorsOnAChip() {
    return 1;
  }

  @Override
  public int bitsOnTheLink() {
    return 8 * timing.packetBytes();
  }

  @Override
  public boolean checksummed() {
    return true;
  }

  @Override
  public List<String> plannedKeys() {
    return List.of(
        "transport = \"packets\"",
        "sample_clocks = " + timing.links().sampleClocks() + "  # the clocks of one sample",
        "byte_clocks = " + timing.links().byteClocks() + "  # the clocks of one byte on a link");
  }

  @Override
  protected void check(Design other) {
    ChipTiming.of(other).check();
  }

  @Override
  protected Noise onTheLink(Noise noise) {
    if (noise.any()) {
      throw new InputException(
          "-q and -u",
          "do not go with network.transport = \"packets\", where a damaged packet is dropped whole; run --fail drops packets");
    }
    return noise;
  }

  @Override
  protected RegisterWriter link(Sink out) {
    ChipPackets packets = packets();
    return new PacketWriter(
        (some, frame, part) -> packets.write(some.get(0), frame, (int) part), 1, out);
  }

  @Override
  protected FrameSource open(Input capture) {
    if (capture.live()) {
      return FrameSource.startsAsDump(capture)
          ? super.open(capture)
          : new ChipReader(capture.name(), capture.open(), model(), true);
    }
    if (Vcd.recognises(capture)) {
      return new ChipReader(capture.name(), Transfers.ofLink(capture), model(), false);
    }
    return !Lines.looksLikeText(capture.head(512)) || ChipReader.holdsAPacket(capture, model())
        ? new ChipReader(capture.name(), capture.open(), model(), false)
        : HexBytes.of(capture, core.bits())
            .<FrameSource>map(bytes -> new ChipReader(capture.name(), bytes, model(), false))
            .orElseGet(() -> super.open(capture));
  }

  @Override
  protected String whyDropped() {
    return "a frame is dropped if its packet did not reach the sink, or the capture began after it";
  }
}
