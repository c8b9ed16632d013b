package squats.api;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.hardware.cosim.Cosim;
import squats.hardware.cosim.Verilator;
import squats.hardware.cost.Target;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.RtlFiles;
import squats.io.design.DesignFile;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.io.safe.OutputFile;
import squats.io.safe.Scratch;
import squats.job.CosimCheck;
import squats.job.Costing;
import squats.job.DumpDecoding;
import squats.job.Encoding;
import squats.job.Generation;
import squats.job.Simulation;
import squats.model.decode.Decoder;
import squats.model.decode.Decoding;
import squats.model.decode.StreamDecoder;
import squats.model.design.EventCodes;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.model.link.Outages;
import squats.model.link.Sensors;
import squats.util.Names;
import squats.util.Parallel;
import squats.util.Progress;
import squats.util.Ranges;

/**
 * A design, ready to encode, decode, generate and measure. It is immutable and safe to share
 * between threads. Bad input throws {@link InputException}, whose message names the place and the
 * cause.
 *
 * <pre>{@code
 * Squats design = Squats.load(Path.of("design.toml"));
 * for (DecodedFrame frame : design.decode(design.encode(samples))) {
 *   System.out.println(frame.status() + " " + frame.events());
 * }
 * }</pre>
 */
public final class Squats {
  private final Model model;

  private final Decoding decoding;

  /** What {@code codebook.file} is relative to. */
  private final Path designFile;

  private Squats(Model model, Decoding decoding, Path designFile) {
    this.model = model;
    this.decoding = decoding;
    this.designFile = designFile;
  }

  /**
   * Reads and validates a design file, and draws or reads its codebook.
   *
   * @param designFile a TOML file
   * @return the design
   */
  public static Squats load(Path designFile) {
    Model model = DesignFile.load(designFile);
    return new Squats(model, Kinds.decoding(model.design()), designFile);
  }

  /**
   * Builds a design in code, by the rules of a design file.
   *
   * @param settings values by their dotted keys, such as {@code "frame.samples"}: numbers, strings,
   *     booleans and lists. {@code codebook.file} is relative to the working directory.
   * @return the design
   */
  public static Squats of(Map<String, ?> settings) {
    Path here = Path.of("design");
    Model model = changed(Settings.empty("design"), settings, here);
    return new Squats(model, Kinds.decoding(model.design()), here);
  }

  /**
   * Changes some settings. The decoder, the budget and the seed stay.
   *
   * @param changes as for {@link #of}; {@code Optional.empty()} removes a key
   * @return the changed design
   */
  public Squats with(Map<String, ?> changes) {
    Model other =
        changed(
            new Settings("design", model.design().settings().values(), Map.of()),
            changes,
            designFile);
    Decoder decoder =
        decoding.decoder() instanceof CustomAdapter
            ? decoding.decoder()
            : Kinds.decoder(other.design(), decoding.decoder().name(), "decoder");
    return new Squats(other, new Decoding(decoder, decoding.budget(), decoding.seed()), designFile);
  }

  /**
   * {@return the settings as a design file, which every command takes; {@code codebook.file} stays
   * as it was given}
   */
  public String toToml() {
    return DesignFile.text(model.design().settings());
  }

  /** {@return the names that {@link #withDecoder(String)} takes, the default first} */
  public List<String> decoders() {
    return Kinds.of(model.design()).decoders().stream().map(Decoder::name).toList();
  }

  /** {@return the same design, decoded by one of {@link #decoders}} */
  public Squats withDecoder(String name) {
    return decodedBy(
        Kinds.decoder(model.design(), name, "decoder"), decoding.budget(), decoding.seed());
  }

  /** {@return the same design, decoded by your own code} */
  public Squats withDecoder(CustomDecoder decoder) {
    return decodedBy(new CustomAdapter(decoder), decoding.budget(), decoding.seed());
  }

  /** {@return the same design, with this many steps of work allowed for a register} */
  public Squats withBudget(long steps) {
    return decodedBy(
        decoding.decoder(), Ranges.within("steps", steps, 1, Long.MAX_VALUE), decoding.seed());
  }

  /** {@return the same design and codewords, with another seed for trials, stimulus and ties} */
  public Squats withSeed(long seed) {
    return decodedBy(decoding.decoder(), decoding.budget(), seed);
  }

  /** {@return the name of the top module} */
  public String name() {
    return model.design().name();
  }

  /** {@return T, each sensor's samples in a frame} */
  public int frameSamples() {
    return model.design().frame().samples();
  }

  /** {@return k, the most events that a register is designed for} */
  public int frameEvents() {
    return model.design().frame().events();
  }

  /** {@return the number of sensors} */
  public int sensors() {
    return model.design().network().sensors();
  }

  /** {@return the bits of a register} */
  public int registerBits() {
    return model.bits();
  }

  /** {@return the converter's codes that are events, in rising order} */
  public int[] eventCodes() {
    EventCodes codes = model.design().adc().eventCodes();
    return IntStream.range(0, codes.count()).map(codes::code).toArray();
  }

  /**
   * {@return what an event adds to a register; with {@code frame.groups}, the index is within a
   * group}
   */
  public BigInteger codeword(int sensor, int index, int code) {
    int indexes = model.codebook().shape().indexes();
    return Conversions.number(
        model.codebook().word(Conversions.packed("codeword", sensor, index, code, indexes, model)));
  }

  /** {@return what is legal in the design but probably not wanted} */
  public List<String> warnings() {
    return DesignRules.warnings(model.design());
  }

  /**
   * Encodes samples with the golden model. A last, short frame is filled with the baseline.
   *
   * @param samples an array of finite values for each sensor, all of one length
   * @return the frames, with the sensors merged
   */
  public List<EncodedFrame> encode(double[]... samples) {
    if (samples.length != sensors()
        || Stream.of(samples).anyMatch(column -> column.length != samples[0].length)) {
      throw new InputException(
          "samples",
          "must be " + Names.count(sensors(), "array") + " of one length, one for each sensor");
    }
    List<EncodedFrame> frames = new ArrayList<>();
    List<BigInteger> registers = new ArrayList<>();
    Sensors sensors =
        new Sensors(
            model,
            register -> {
              registers.add(Conversions.number(register.bits()));
              if (register.last()) {
                frames.add(new EncodedFrame(registers, register.overflow(), false));
                registers.clear();
              }
            });
    for (int m = 0; m < samples.length; m++) {
      for (int i = 0; i < samples[m].length; i++) {
        if (!Double.isFinite(samples[m][i])) {
          throw new InputException(
              "samples[" + m + "][" + i + "]",
              "is " + samples[m][i] + "; every sample must be a number");
        }
      }
      sensors.input(m).values(samples[m], 0, samples[m].length);
      sensors.input(m).finish();
    }
    return frames;
  }

  /**
   * Encodes a recording of any length into a register dump, which is written whole or not at all.
   *
   * @param signalFile any file that the {@code encode} command reads
   * @param dumpFile where the dump goes
   * @param columns a name or position for each sensor; none if the file has just enough
   */
  public void encode(Path signalFile, Path dumpFile, String... columns) {
    OutputFile.refuseInputs(dumpFile, List.of(signalFile));
    try (Input input = Input.of(signalFile)) {
      Signal signal = Signal.open(input).select(List.of(columns), sensors());
      OutputFile.write(
          dumpFile, sink -> Encoding.encode(model, signal, Optional.empty(), sink, Progress.NONE));
    }
  }

  /**
   * Decodes frames with the chosen decoder, on all cores.
   *
   * @param frames as {@link #encode(double[][])} or the hardware made them
   * @return a result for each, in order
   */
  public List<DecodedFrame> decode(List<EncodedFrame> frames) {
    Iterator<EncodedFrame> each = frames.iterator();
    List<DecodedFrame> decoded = new ArrayList<>();
    long[] number = {0};
    StreamDecoder.decode(
        model,
        decoding,
        Parallel.cores(),
        () -> each.hasNext() ? Conversions.registers(each.next(), number[0]++, model) : List.of(),
        (n, frame) -> decoded.add(Conversions.frame(n, frame, model)));
    return decoded;
  }

  /**
   * Decodes a file of any length with the chosen decoder, on all cores. A fault late in the file
   * throws after earlier frames were delivered.
   *
   * @param dumpFile any file that the {@code decode} command reads
   * @param frames takes each frame, in order and on the caller's thread
   */
  public void decode(Path dumpFile, Consumer<DecodedFrame> frames) {
    decodeNetwork(dumpFile, (frame, absent) -> frames.accept(frame));
  }

  /**
   * As {@link #decode(Path, Consumer)}, and names the sensors whose data did not arrive.
   *
   * @param dumpFile any file that the {@code decode} command reads
   * @param frames takes each frame, and the sensors that the file marks as absent from it
   */
  public void decodeNetwork(Path dumpFile, BiConsumer<DecodedFrame, List<Integer>> frames) {
    try (Input input = Input.of(dumpFile)) {
      new DumpDecoding(model, input, decoding, Parallel.cores(), Progress.NONE)
          .each(
              (n, frame) ->
                  frames.accept(
                      Conversions.frame(n, frame, model),
                      frame.absent().stream().boxed().toList()));
    }
  }

  /**
   * Writes what the {@code generate} command writes. Files that squats did not write are left
   * alone.
   *
   * @param directory where the files go; it is created if need be
   * @return the Verilog files
   */
  public List<Path> generate(Path directory) {
    Generation.into(directory, model, false);
    return Generator.sources(model).stream().map(directory::resolve).toList();
  }

  /**
   * Encodes and decodes random frames with the chosen decoder, as the {@code evaluate} command
   * does.
   *
   * @param trials which frames
   * @return such figures as {@code wrong_frames} and {@code statuses.unique}
   */
  public Figures evaluate(Trials trials) {
    return new Figures(trials.run(model, decoding));
  }

  /**
   * {@return whether the RTL equals the model in Verilator, as the {@code cosim} command checks it}
   */
  public Figures cosim() {
    return cosim(Optional.empty());
  }

  /**
   * The same, with a recording after the built-in stimulus.
   *
   * @param signalFile any file that the {@code encode} command reads
   * @param columns a name or position for each sensor; none if the file has just enough
   * @return the verdict
   */
  public Figures cosim(Path signalFile, String... columns) {
    try (Input input = Input.of(signalFile)) {
      return cosim(Optional.of(Signal.open(input).select(List.of(columns), sensors())));
    }
  }

  private Figures cosim(Optional<Signal> signal) {
    try (Scratch scratch = Scratch.create()) {
      Cosim cosim =
          new Cosim(model, RtlFiles.generate(model, scratch), new Verilator(), decoding.seed());
      return new Figures(
          new CosimCheck(
                  model,
                  new Simulation(
                      cosim,
                      signal,
                      Simulation.Extent.DEFAULT,
                      Outages.none(model.design()),
                      Progress.NONE))
              .run());
    }
  }

  /**
   * Estimates the hardware's cost, with no outside tool.
   *
   * @param target {@code ice40}, {@code ecp5}, {@code xilinx7} or {@code asic}
   * @return such figures as {@code estimate.luts}
   */
  public Figures cost(String target) {
    return new Figures(costing(target).estimate());
  }

  /**
   * Also measures it with the real tools, as {@code cost --synthesize} does.
   *
   * @param target as for {@link #cost}
   * @return such figures as {@code measured.luts}
   */
  public Figures synthesize(String target) {
    return new Figures(costing(target).measure(Costing.Measuring.DEFAULT, Progress.NONE));
  }

  private Costing costing(String target) {
    return new Costing(model, Ranges.choice("target", Target.class, target));
  }

  private Squats decodedBy(Decoder decoder, long budget, long seed) {
    return new Squats(model, new Decoding(decoder, budget, seed), designFile);
  }

  private static Model changed(Settings base, Map<String, ?> changes, Path designFile) {
    Settings settings = base;
    for (Map.Entry<String, ?> change : changes.entrySet()) {
      String path = change.getKey().toLowerCase(Locale.ROOT);
      Key key =
          Key.named(path).orElseThrow(() -> new InputException(base.source(), Key.unknown(path)));
      settings =
          Optional.empty().equals(change.getValue())
              ? settings.without(key)
              : settings.with(key, Conversions.setting(path, change.getValue()));
    }
    return DesignFile.model(DesignRules.validate(settings), designFile);
  }
}
