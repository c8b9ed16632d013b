package squats.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import squats.io.dump.DumpReader;
import squats.io.dump.DumpWriter;
import squats.io.dump.FrameSource;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.model.adc.Quantizer;
import squats.model.codebook.Events;
import squats.model.decode.StreamDecoder;
import squats.model.design.Adc;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.family.Kinds;
import squats.testing.Designs;
import squats.testing.Programs;

/**
 * The time for a sample, from a packed list's dump back to all samples, beside {@code xz -d} on the
 * same samples. The variable {@code RECORDING} names a 16-bit recording other than the example.
 */
@State(Scope.Thread)
public class PackedDecode {
  /** The recording is repeated to this length. xz gets each copy as a stream of its own. */
  private static final int SAMPLES = 1 << 25;

  private final Model model =
      Designs.model(
          "kind=packed samples=65536 adc.bits=12 range=[-32768,32768] threshold=2000 gap_order=5 step_order=5 end_zeros=0 codebook.bits=64");
  private final short[] frame = new short[model.frame().samples()];
  private final Scratch work = Scratch.create();

  @Setup
  public void prepare() throws IOException {
    DoubleStream.Builder read = DoubleStream.builder();
    try (Input input =
        Input.of(Path.of(System.getenv().getOrDefault("RECORDING", "examples/spikes.wav")))) {
      Signal.open(input).select(List.of(), 1).feed(List.of(read));
    }
    double[] values = read.build().toArray();
    try (Sink sink = Sink.to(work.resolve("dump"), "dump");
        DumpWriter dump = new DumpWriter(model, sink)) {
      Encoder encoder = new Encoder(model, 0, dump);
      for (int done = 0; done < SAMPLES; done += values.length) {
        encoder.values(values, 0, Math.min(values.length, SAMPLES - done));
      }
      dump.finish(SAMPLES);
    }
    Adc adc = model.design().adc();
    ByteBuffer kept = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    DoubleStream.of(values)
        .mapToInt(new Quantizer(adc)::code)
        .forEach(
            code ->
                kept.putShort((short) (adc.eventCodes().contains(code) ? code - adc.zero() : 0)));
    Files.write(work.resolve("once"), kept.array());
    Programs.run(
        work.directory(),
        "sh",
        "-c",
        "xz -9 once && for n in $(seq "
            + SAMPLES / values.length
            + "); do cat once.xz; done > all.xz");
  }

  @TearDown
  public void remove() {
    work.close();
  }

  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public String baselineXz() {
    return Programs.run(work.directory(), "sh", "-c", "xz -dc all.xz > /dev/null");
  }

  @Benchmark
  @OperationsPerInvocation(SAMPLES)
  public short[] packed() {
    int zero = model.design().adc().zero();
    try (Input input = Input.of(work.resolve("dump"));
        FrameSource source = new DumpReader(input, model)) {
      StreamDecoder.decode(
          model,
          Kinds.decoding(model.design()),
          1,
          source::next,
          (number, decoded) -> {
            Arrays.fill(frame, (short) 0);
            for (long event : decoded.events()) {
              frame[Events.index(event)] = (short) (Events.code(event) - zero);
            }
          });
    }
    return frame;
  }
}
