package squats.api;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import squats.devices.Devices;
import squats.devices.base.Codec;
import squats.devices.base.Device;
import squats.devices.base.Impairments;
import squats.devices.base.Recording;
import squats.devices.base.Simulation;
import squats.error.InputException;
import squats.hardware.cosim.Verilator;
import squats.hardware.cost.Measuring;
import squats.hardware.cost.Target;
import squats.io.design.DesignFile;
import squats.io.dump.FrameSource;
import squats.io.hits.ClockPeriod;
import squats.io.hits.HitTable;
import squats.io.recording.Purpose;
import squats.io.recording.ReadOptions;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.io.safe.OutputFile;
import squats.job.Coding;
import squats.job.Cosimulation;
import squats.job.Costing;
import squats.job.Generation;
import squats.model.decode.Decoder;
import squats.model.decode.Decoding;
import squats.model.decode.StreamDecoder;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.family.Kinds;
import squats.util.Parallel;
import squats.util.Progress;
import squats.util.Ranges;

/**
 * A design, ready to encode, decode, generate and measure. It is immutable and safe to share
 * between threads. Bad input throws {@link InputException}, whose message names the place and the
 * cause.
 *
 * <p>An array has hits in place of samples, so the methods about sensors, codes, frames and
 * decoders refuse it. {@link #array} has its own.
 *
 * <pre>{@code
 * Squats design = Squats.load(Path.of("design.toml"));
 * for (DecodedFrame frame : design.decode(design.encode(samples))) {
 *   System.out.println(frame.status() + " " + frame.events());
 * }
 * }</pre>
 */
public final class Squats {
  private final Settings settings;
  private final Device device;

  /** What {@code codebook.file} is relative to. */
  private final Path designFile;

  private final Choices choices;

  /** What is no part of the design. An array has no decoder to choose. */
  private record Choices(Optional<Decoder> decoder, long budget, long seed, ClockPeriod clock) {
    static final Choices USUAL =
        new Choices(Optional.empty(), Decoding.DEFAULT_BUDGET, 1, ClockPeriod.ONE);
  }

  private Squats(Settings settings, Device device, Path designFile, Choices choices) {
    this.settings = settings;
    this.device = device;
    this.designFile = designFile;
    this.choices = choices;
  }

  /**
   * Reads and validates a design file, and draws or reads its codebook.
   *
   * @param designFile a TOML file
   * @return the design
   */
  public static Squats load(Path designFile) {
    try (Input input = Input.of(designFile)) {
      Settings settings = DesignFile.settings(input);
      return new Squats(settings, Devices.of(settings, designFile), designFile, Choices.USUAL);
    }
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
    Settings all = Conversions.changed(Settings.empty("design"), settings);
    return new Squats(all, Devices.of(all, here), here, Choices.USUAL);
  }

  /**
   * Changes some settings. The decoder, the budget and the seed stay.
   *
   * @param changes as for {@link #of}; {@code Optional.empty()} removes a key
   * @return the changed design
   */
  public Squats with(Map<String, ?> changes) {
    Settings all =
        Conversions.changed(new Settings("design", settings.values(), Map.of()), changes);
    Squats other = new Squats(all, Devices.of(all, designFile), designFile, choices);
    return choices
        .decoder
        .filter(chosen -> !(chosen instanceof CustomAdapter))
        .map(chosen -> other.withDecoder(chosen.name()))
        .orElse(other);
  }

  /**
   * {@return the settings as a design file, which every command takes; {@code codebook.file} stays
   * as it was given}
   */
  public String toToml() {
    return DesignFile.text(settings);
  }

  /** {@return the names that {@link #withDecoder(String)} takes, the default first} */
  public List<String> decoders() {
    return Kinds.of(model().design()).decoders().stream().map(Decoder::name).toList();
  }

  /** {@return the same design, decoded by one of {@link #decoders}} */
  public Squats withDecoder(String name) {
    return decodedBy(Kinds.decoder(model().design(), name, "decoder"));
  }

  /** {@return the same design, decoded by your own code} */
  public Squats withDecoder(CustomDecoder decoder) {
    model().codebook();
    return decodedBy(new CustomAdapter(decoder));
  }

  /** {@return the same design, with this many steps of work allowed for a register} */
  public Squats withBudget(long steps) {
    return with(
        new Choices(
            choices.decoder,
            Ranges.within("steps", steps, 1, Long.MAX_VALUE),
            choices.seed,
            choices.clock));
  }

  /** {@return the same design and codewords, with another seed for trials, stimulus and ties} */
  public Squats withSeed(long seed) {
    return with(new Choices(choices.decoder, choices.budget, seed, choices.clock));
  }

  /**
   * {@return the same design, reading hit lists with this period of the clock, in the unit of their
   * time}
   */
  public Squats withClock(double period) {
    return with(
        new Choices(
            choices.decoder,
            choices.budget,
            choices.seed,
            ClockPeriod.parse("period", Double.toString(period))));
  }

  /** {@return its wiring if it is an array, and else nothing} */
  public Optional<SharedWires> array() {
    return device.codec().wiring().map(SharedWires::new);
  }

  /** {@return the name of the top module} */
  public String name() {
    return settings.text(Key.NAME);
  }

  /** {@return T, each sensor's samples in a frame} */
  public int frameSamples() {
    return model().instants();
  }

  /** {@return k, the most events that a register is designed for} */
  public int frameEvents() {
    return device.codec().stream().frame().events();
  }

  /** {@return the number of sensors, or of the channels that take turns} */
  public int sensors() {
    return model().design().columns();
  }

  /** {@return the bits of a register} */
  public int registerBits() {
    return device.codec().stream().bits();
  }

  /** {@return the converter's codes that are events, in rising order} */
  public int[] eventCodes() {
    EventCodes codes = model().design().adc().eventCodes();
    return IntStream.range(0, codes.count()).map(codes::code).toArray();
  }

  /**
   * {@return what an event adds to a register; with {@code frame.groups}, the index is within a
   * group}
   */
  public BigInteger codeword(int sensor, int index, int code) {
    return Conversions.codeword(model(), sensor, index, code);
  }

  /** {@return what is legal in the design but probably not wanted} */
  public List<String> warnings() {
    return device.warnings();
  }

  /**
   * Encodes samples with the golden model. A last, short frame is filled with the baseline.
   *
   * @param samples an array of finite values for each sensor, all of one length
   * @return the frames, with the sensors merged
   */
  public List<EncodedFrame> encode(double[]... samples) {
    return Conversions.encode(model(), samples);
  }

  /**
   * Encodes a recording of any length into a register dump, which is written whole or not at all.
   *
   * @param signalFile any file that the {@code encode} command reads
   * @param dumpFile where the dump goes
   * @param columns a name or position for each sensor; none if the file has just enough. For an
   *     array, those of the time and the channel, or of time, x and y; none to find them by their
   *     names
   */
  public void encode(Path signalFile, Path dumpFile, String... columns) {
    OutputFile.refuseInputs(dumpFile, List.of(signalFile));
    try (Input input = Input.of(signalFile);
        Recording recording = recording(input, columns)) {
      OutputFile.write(
          dumpFile,
          sink ->
              new Coding(device.codec(), Progress.NONE)
                  .encode(recording, Optional.empty(), false, sink));
    }
  }

  /**
   * Decodes frames with the chosen decoder, on all cores.
   *
   * @param frames as {@link #encode(double[][])} or the hardware made them
   * @return a result for each, in order
   */
  public List<DecodedFrame> decode(List<EncodedFrame> frames) {
    Model model = model();
    Iterator<EncodedFrame> each = frames.iterator();
    List<DecodedFrame> decoded = new ArrayList<>();
    long[] number = {0};
    StreamDecoder.decode(
        model,
        decoding(model.design()),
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
    Model model = model();
    try (Input input = Input.of(dumpFile);
        FrameSource source = device.codec().openInARow(input)) {
      StreamDecoder.decode(
          model,
          decoding(model.design()),
          Parallel.cores(),
          source::next,
          source::samples,
          (n, frame) ->
              frames.accept(
                  Conversions.frame(n, frame, model), frame.absent().stream().boxed().toList()));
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
    return Generation.into(directory, device.hardware(), false, note -> {})
        .whole()
        .sources()
        .stream()
        .map(directory::resolve)
        .toList();
  }

  /**
   * Encodes and decodes random frames with the chosen decoder, as the {@code evaluate} command
   * does.
   *
   * @param trials which frames
   * @return such figures as {@code wrong_frames} and {@code statuses.unique}
   */
  public Figures evaluate(Trials trials) {
    return new Figures(
        trials.run(
            device.codec(), new Codec.Choice(this::decoding, choices.seed, Parallel.cores())));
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
   * @param columns a name or position for each sensor; none if the file has just enough. For an
   *     array, those of the time and the channel, or of time, x and y; none to find them by their
   *     names
   * @return the verdict
   */
  public Figures cosim(Path signalFile, String... columns) {
    try (Input input = Input.of(signalFile);
        Recording recording = recording(input, columns)) {
      return cosim(Optional.of(recording));
    }
  }

  private Figures cosim(Optional<Recording> recording) {
    Simulation simulation =
        new Simulation(
            new Verilator(), choices.seed, recording, Impairments.ASSUMED, Progress.NONE);
    return new Figures(
        new Cosimulation(device, simulation).check(Optional.empty(), Path.of("."), false, false));
  }

  /**
   * Estimates the hardware's cost, with no outside tool.
   *
   * @param target {@code ice40}, {@code ecp5}, {@code xilinx7} or {@code asic}
   * @return such figures as {@code estimate.luts}
   */
  public Figures cost(String target) {
    return new Figures(
        Costing.of(
            device.hardware(),
            Ranges.choice("target", Target.class, target),
            Optional.empty(),
            Progress.NONE));
  }

  /**
   * Also measures it with the real tools, as {@code cost --synthesize} does.
   *
   * @param target as for {@link #cost}
   * @return such figures as {@code measured.luts}
   */
  public Figures synthesize(String target) {
    return new Figures(
        Costing.of(
            device.hardware(),
            Ranges.choice("target", Target.class, target),
            Optional.of(Measuring.DEFAULT),
            Progress.NONE));
  }

  private Squats with(Choices other) {
    return new Squats(settings, device, designFile, other);
  }

  private Squats decodedBy(Decoder decoder) {
    return with(new Choices(Optional.of(decoder), choices.budget, choices.seed, choices.clock));
  }

  private Decoding decoding(Design design) {
    return new Decoding(
        choices.decoder.orElseGet(() -> Kinds.decoding(design).decoder()),
        choices.budget,
        choices.seed);
  }

  /** For the methods that only a design for sampled signals has. */
  private Model model() {
    return device
        .codec()
        .samples()
        .orElseThrow(
            () ->
                new InputException(
                    settings.source(),
                    "is an array, which has hits in place of samples and frames; array() encodes and decodes those"));
  }

  private Recording recording(Input input, String... columns) {
    return new Recording(
        count -> Signal.open(input).select(List.of(columns), count),
        size ->
            HitTable.of(
                    Signal.open(input, ReadOptions.of(Purpose.LIST)),
                    List.of(columns),
                    choices.clock,
                    0)
                .read(size, Progress.NONE)
                .beyondDoubt());
  }
}
