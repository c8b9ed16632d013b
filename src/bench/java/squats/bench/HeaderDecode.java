package squats.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import squats.io.dump.FrameSource;
import squats.io.dump.PacketWriter;
import squats.io.safe.Input;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.model.decode.StreamDecoder;
import squats.model.encode.Model;
import squats.model.family.Kinds;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Links;
import squats.testing.Programs;

/**
 * The time for a packet of the wide syndrome design, from its bytes to its eight events: in the
 * generated C, beside Java.
 */
@State(Scope.Thread)
public class HeaderDecode {
  private static final String PAIRS = Designs.SYNDROME_WIDE + " output_bits=8 timestamp=count";
  private static final int PACKETS = 1 << 16;

  private final Model model = Designs.model(PAIRS);
  private final Scratch work = Scratch.create();
  private Path decoder;

  @Setup
  public void prepare() throws IOException {
    try (Sink sink = Sink.to(work.resolve("capture"), "capture")) {
      Benchmarks.registers(model, PACKETS).forEach(PacketWriter.of(model, sink));
    }
    Cli.run("generate", Designs.file(work.directory(), PAIRS), "-o", work.directory()).ok();
    decoder = Links.compile(work.directory(), "-O2");
    if (!header().strip().equals(Long.toString(baselineJava()))) {
      throw new IllegalStateException("the two find other events");
    }
  }

  @TearDown
  public void remove() {
    work.close();
  }

  @Benchmark
  @OperationsPerInvocation(PACKETS)
  public long baselineJava() {
    long[] events = {0};
    try (Input input = Input.of(work.resolve("capture"));
        FrameSource source = FrameSource.open(input, model)) {
      StreamDecoder.decodeEach(
          model,
          Kinds.decoding(model.design()),
          source::next,
          (number, decoded) -> events[0] += decoded.events().length);
    }
    return events[0];
  }

  /** The start of its process is included. */
  @Benchmark
  @OperationsPerInvocation(PACKETS)
  public String header() {
    return Programs.run(work.directory(), decoder, "capture", "--count");
  }
}
