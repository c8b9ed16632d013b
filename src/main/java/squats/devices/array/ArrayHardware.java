package squats.devices.array;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import squats.devices.base.Hardware;
import squats.devices.base.Impairments;
import squats.devices.base.Simulation;
import squats.hardware.cosim.Bench;
import squats.hardware.cosim.Tap;
import squats.hardware.cosim.Vectors;
import squats.hardware.cost.CostSheet;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Target;
import squats.hardware.export.Export;
import squats.hardware.prove.Proof;
import squats.hardware.rtl.OutputStage;
import squats.hardware.rtl.Part;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Rtl;
import squats.hardware.rtl.Unit;
import squats.hardware.rtl.Verilog;
import squats.model.array.ArrayDesign;
import squats.model.array.ArrayModel;
import squats.model.array.Readout;
import squats.model.array.WireMap;
import squats.model.design.Key;
import squats.model.design.ModuleName;
import squats.model.design.RtlOptions;
import squats.model.encode.RegisterStream;
import squats.util.Bits;
import squats.util.Names;
import squats.util.Version;

/**
 * An array's top module, its wires and its decoder in gates. The templates see it as {@code $core}.
 *
 * @param topName that of the top module
 * @param broken whether a simulation breaks the wires, and so needs a top module that takes them
 */
public record ArrayHardware(ArrayModel model, String topName, boolean broken) implements Hardware {
  /** The wires are proved up to this many places where a channel meets a wire. */
  private static final int MOST_TAPS = 20_000;

  /** A solver's time for a parity doubles with each input. */
  private static final int MOST_XOR_CHANNELS = 16;

  private static final int FLAG_BITS = 2;

  private static final int SYNCHRONIZER_CLOCKS = 2;

  public ArrayHardware(ArrayModel model) {
    this(model, model.design().name(), false);
  }

  public Readout readout() {
    return model.readout();
  }

  /** Whether the top module has the port {@code mask}. */
  public boolean masks() {
    return design().maskPort() && !readout().far();
  }

  /** XOR wires have no decoder in gates. */
  public boolean hasDecoder() {
    return !model.xor();
  }

  /** The clocks that the wires' gates take. */
  public int stages() {
    return model.map().parities().map(WireMap.Parities::latency).orElse(0);
  }

  /** The wires that do not count, as a literal. */
  public String ignored() {
    return new Verilog().hex(wires(), model.ignored());
  }

  public int ignoredCount() {
    return Bits.count(model.ignored());
  }

  /** The channels that are masked or stuck. */
  public List<Integer> unheard() {
    return Stream.concat(design().masked().stream(), readout().stuckChannels().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** What a register takes on the link, with its time. */
  int linkBits() {
    return output().framed() ? output().beats() * output().beatBits() : output().bits();
  }

  /** The same design with the top module that takes the wires. */
  ArrayHardware farEnd() {
    return readout().far()
        ? this
        : new ArrayHardware(
            model.with(Key.ARRAY_INPUT, Readout.Source.WIRES), module("far_end"), false);
  }

  @Override
  public Hardware under(Impairments impairments) {
    return new ArrayHardware(model, topName, impairments.wires().apply(model).any());
  }

  public ArrayDesign design() {
    return model.design();
  }

  public String name() {
    return design().name();
  }

  public RtlOptions options() {
    return design().rtl();
  }

  public int channels() {
    return model.channels();
  }

  public int wires() {
    return model.wires();
  }

  public int clockBits() {
    return RegisterStream.TIME_BITS;
  }

  /** The width of {@code s_axis_tdata}. */
  public int inputBits() {
    return (channels() + 7) / 8 * 8;
  }

  /**
   * The clocks from the edge that takes the hits to the edge that can take the first beat, if
   * nothing waits.
   */
  public int latency() {
    int window = readout().window() > 0 ? readout().window() + 1 : 0;
    return (readout().far() ? SYNCHRONIZER_CLOCKS : stages())
        + window
        + 1
        + Math.max(1, output().latency());
  }

  public String module(String part) {
    return ModuleName.inner(name(), part);
  }

  /** It carries the clock's number with the wires. */
  public OutputStage output() {
    return new OutputStage(options(), wires(), clockBits(), 0, false, FLAG_BITS, model.hasEcc());
  }

  Parts scope() {
    return Parts.of(name(), model, this).with("map", model.map());
  }

  private Parts family(List<String> parts) {
    return scope()
        .add(
            parts.stream()
                .map(part -> model.map().sheets().folder() + "/" + part)
                .toArray(String[]::new));
  }

  Unit gates() {
    return family(model.map().sheets().wiresParts())
        .unit(
            module("wires"),
            "array/wires",
            stages() == 0
                ? "The wires alone, with no clock"
                : "The wires alone, after " + Names.count(stages(), "clock"),
            Stream.of(
                    Port.in("aclk", "clock"),
                    Port.in("hits", channels(), "a bit for each channel"),
                    Port.out(
                        "wires",
                        wires(),
                        model.xor()
                            ? "high if an odd number of its channels are"
                            : "high if a channel on it is hit"))
                .skip(stages() == 0 ? 1 : 0)
                .toList());
  }

  Unit decoder() {
    return family(model.map().sheets().decoderParts())
        .unit(
            module("decoder"),
            "array/decoder",
            "The decoder in gates, for the far end of the wires",
            List.of(
                Port.in("aclk", "clock"),
                Port.in("wires", wires(), "taken at every edge"),
                Port.out(
                    "hits",
                    channels(),
                    "the channels whose wires were all high; no true hit is missing"),
                Port.out("certain", channels(), "those of them that alone explain some wire"),
                Port.out("exact", "hits is exactly what was hit")));
  }

  private List<Unit> decoders() {
    return hasDecoder() ? List.of(decoder()) : List.of();
  }

  Unit top() {
    boolean framed = output().framed();
    List<Port> ports =
        Port.clocked(
            options(),
            List.of(
                readout().far()
                    ? Port.in(
                        ModuleName.SHARED_WIRES,
                        wires(),
                        "the wires as they come, with no clock of their own")
                    : Port.in(
                        "s_axis_tdata",
                        inputBits(),
                        readout().held()
                            ? "a bit for each channel, high while its hit lasts"
                            : "a bit for each channel, high for a hit"),
                Port.in("s_axis_tuser", clockBits(), "the number of this clock"),
                Port.in(
                    "s_axis_tvalid",
                    readout().far()
                        ? "this clock counts; tie it high"
                        : "the hits count in this clock"),
                Port.out("s_axis_tready", "always high")),
            masks()
                ? List.of(
                    Port.in("mask", channels(), "with the hits: high for each channel to ignore"))
                : List.of(),
            output()
                .ports(
                    readout().held()
                        ? "the wires in a clock in which they changed"
                        : "the wires in a clock with a hit",
                    framed ? "a packet's last beat" : "always high",
                    (framed ? "with tlast: " : "the clock's number above two flags; ")
                        + "bit 1 marks a loss"));
    String summary =
        Names.format(
            "Readout of %,d channel(s) on %,d shared wires, AXI4-Stream", channels(), wires());
    Parts front =
        (readout().far()
                ? scope().add("array/synchronizer")
                : gates().parts().addIf(stages() > 0, "rtl/delay"))
            .addIf(testsBusy(), "array/busy")
            .addIf(readout().window() > 0, "array/window")
            .addIf(readout().held(), "array/change");
    return output()
        .addTo(front.add("array/hit_capture").addIf(!output().buffered(), "array/slot"))
        .unit(topName, "array/top", summary, ports);
  }

  @Override
  public Rtl rtl() {
    List<Unit> extras = new ArrayList<>(decoders());
    if (readout().far()) {
      extras.add(gates());
    } else if (broken) {
      extras.add(farEnd().top());
    }
    return new Rtl(List.of(top()), extras);
  }

  @Override
  public List<Part> documents() {
    Map<String, String> facts = ArrayFacts.of(this);
    facts.put("clock", Export.clocks("sending one busy clock", output().beats()));
    facts.put("made by", Version.text());
    Unit top = top();
    List<ArrayEstimate> costs =
        Stream.of(Target.values()).map(target -> ArrayEstimate.of(this, target)).toList();
    return List.of(
        top.document(".scala", "array/wrapper.scala", Map.of()),
        top.document(".h", "array/header.h", Map.of()),
        top.document(
            ".html",
            "array/datasheet.html",
            Map.of(
                "facts",
                facts,
                "modules",
                Stream.concat(Stream.of(gates(), top), decoders().stream()).toList(),
                "costs",
                costs)));
  }

  @Override
  public Map<String, Integer> constants() {
    Map<String, Integer> constants = new TreeMap<>(output().constants());
    constants.putAll(
        Map.of(
            "COLUMNS",
            design().size().columns(),
            "ROWS",
            design().size().rows(),
            "CHANNELS",
            channels(),
            "REGISTER_BITS",
            wires()));
    return constants;
  }

  @Override
  public List<Proof> proofs() {
    List<Proof> proofs = new ArrayList<>();
    if (!readout().far() && provable()) {
      proofs.add(Proof.of(scope(), "wires", 1 + 2 * stages(), "the wires, for any hits"));
    }
    if (readout().held()) {
      proofs.add(
          Proof.of(scope(), "change", Proof.SHALLOW, "sending each change, and nothing else"));
    }
    if (testsBusy()) {
      proofs.add(Proof.of(scope(), "busy", 1, "which clocks are busy"));
    }
    proofs.add(Proof.of(scope(), "hit_capture", Proof.SHALLOW, "marking every loss"));
    if (!output().buffered()) {
      proofs.add(Proof.of(scope(), "slot", Proof.SHALLOW, "the output register"));
    }
    proofs.addAll(Proof.ofOutput(scope(), output()));
    return proofs;
  }

  @Override
  public List<String> unproved() {
    if (readout().far()) {
      return List.of("note: the synchronizer and any window are left out; cosim checks them");
    }
    return provable()
        ? List.of()
        : List.of(
            Names.format(
                "note: the wires are left out, since %s; cosim --all-codewords checks each channel",
                model.xor()
                    ? "XORs are proved for up to " + MOST_XOR_CHANNELS + " channels"
                    : Names.format("channels meet them in over %,d places", MOST_TAPS)));
  }

  private boolean testsBusy() {
    return readout().held() ? readout().faults() > 0 : readout().distrusts();
  }

  private boolean provable() {
    return model.xor() ? channels() <= MOST_XOR_CHANNELS : model.fans().taps() <= MOST_TAPS;
  }

  @Override
  public List<Vectors> vectors(Unit top) {
    return new ArrayVectors(this).shipped();
  }

  @Override
  public List<Bench> benches(Simulation simulation, Path directory, Tap tap) {
    return ArrayBench.all(this, simulation, tap);
  }

  @Override
  public List<Counts> pieces(Target target) {
    return List.of(ArrayEstimate.counts(this, target));
  }

  @Override
  public CostSheet costs(Target target) {
    return new ArraySheet(this, model.fans(), target);
  }
}
