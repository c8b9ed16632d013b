package squats.api;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.base.Names;
import squats.base.Parallel;
import squats.codebook.Bits;
import squats.codebook.Events;
import squats.decode.Decoding;
import squats.decode.StreamDecoder;
import squats.design.Capacity;
import squats.encoder.Model;
import squats.encoder.Register;
import squats.error.InputException;
import squats.files.Input;
import squats.files.OutputFile;
import squats.formats.DesignFile;
import squats.formats.FrameSource;
import squats.job.Encoding;
import squats.job.Generation;
import squats.job.Progress;
import squats.network.Sensors;
import squats.rtl.Generator;
import squats.signal.Signal;

/**
 * A design, ready to encode, decode and generate. It is immutable and safe to share between
 * threads. Bad input throws {@link InputException}, whose message names the place and the cause.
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

  private Squats(Model model) {
    this.model = model;
  }

  /**
   * Reads and validates a design file, and draws or reads its codebook.
   *
   * @param designFile a TOML file
   * @return the design
   */
  public static Squats load(Path designFile) {
    return new Squats(DesignFile.load(designFile));
  }

  /** {@return the name of the top module} */
  public String name() {
    return model.design().name();
  }

  /** {@return T, each sensor's samples in a frame} */
  public int frameSamples() {
    return model.design().frame().samples();
  }

  /** {@return the number of sensors} */
  public int sensors() {
    return model.design().network().sensors();
  }

  /** {@return the bits of a register} */
  public int registerBits() {
    return model.bits();
  }

  /** {@return what is legal in the design but probably not wanted} */
  public List<String> warnings() {
    return Capacity.warnings(model.design());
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
          "samples", "must be " + sensors() + " array(s) of one length, one for each sensor");
    }
    List<EncodedFrame> frames = new ArrayList<>();
    List<BigInteger> registers = new ArrayList<>();
    Sensors sensors =
        new Sensors(
            model,
            register -> {
              registers.add(new BigInteger(Bits.hex(register.bits(), model.bits()), 16));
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
      sensors.encoder(m).values(samples[m], 0, samples[m].length);
      sensors.encoder(m).finish();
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
          dumpFile,
          sink -> Encoding.encode(model, signal, OptionalInt.empty(), sink, Progress.NONE));
    }
  }

  /**
   * Decodes frames with the {@code ml} decoder, on all cores.
   *
   * @param frames as {@link #encode(double[][])} or the hardware made them
   * @return a result for each, in order
   */
  public List<DecodedFrame> decode(List<EncodedFrame> frames) {
    Iterator<EncodedFrame> each = frames.iterator();
    List<DecodedFrame> decoded = new ArrayList<>();
    long[] number = {0};
    decode(() -> each.hasNext() ? registers(each.next(), number[0]++) : List.of(), decoded::add);
    return decoded;
  }

  /**
   * Decodes a file of any length with the {@code ml} decoder, on all cores. A fault late in the
   * file throws after earlier frames were delivered.
   *
   * @param dumpFile any file that the {@code decode} command reads
   * @param frames takes each frame, in order and on the caller's thread
   */
  public void decode(Path dumpFile, Consumer<DecodedFrame> frames) {
    try (Input input = Input.of(dumpFile);
        FrameSource dump = FrameSource.open(input, model)) {
      decode(dump::next, frames);
    }
  }

  private void decode(Supplier<List<Register>> source, Consumer<DecodedFrame> frames) {
    StreamDecoder.decode(
        model,
        Decoding.of(Decoding.Method.ML),
        Parallel.cores(),
        source,
        (number, decoded) ->
            frames.accept(
                new DecodedFrame(
                    number,
                    Names.of(decoded.status()),
                    LongStream.of(decoded.events())
                        .mapToObj(
                            e ->
                                new Event(
                                    Events.sensor(e),
                                    Events.index(e),
                                    Events.code(e),
                                    model.design().adc().value(Events.code(e))))
                        .toList())));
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

  private List<Register> registers(EncodedFrame frame, long number) {
    String place = "frame " + number;
    if (frame.dropped()) {
      return List.of(new Register(new long[Bits.longs(model.bits())], true, false, true));
    }
    if (frame.registers().isEmpty()) {
      throw new InputException(place, "has no register");
    }
    List<Register> registers = new ArrayList<>();
    for (BigInteger bits : frame.registers()) {
      boolean last = registers.size() + 1 == frame.registers().size();
      if (bits.signum() < 0 || bits.bitLength() > model.bits()) {
        throw new InputException(
            place, "a register is negative or wider than " + model.bits() + " bits");
      }
      model
          .design()
          .frame()
          .fault(registers.size(), last, last && frame.overflow(), false)
          .ifPresent(
              fault -> {
                throw new InputException(place, fault);
              });
      registers.add(
          new Register(
              Bits.parseHex(bits.toString(16), model.bits()),
              last,
              last && frame.overflow(),
              false));
    }
    return registers;
  }
}
