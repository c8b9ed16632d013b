package squats.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import squats.model.decode.Decoded;
import squats.model.decode.FrameDecoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.family.Kinds;
import squats.model.link.Channel;
import squats.testing.Designs;

/** The time for one syndrome register of k events, beside the hashed register of eight. */
@State(Scope.Thread)
public class SyndromeDecode {
  private static final int COUNT = 256;

  /** The frames of one design, as they arrive. */
  private static final class Load {
    private final FrameDecoder decoder;
    private final Channel channel;
    private final List<Channel.Arrival> arrivals;
    private int next;

    Load(String pairs) {
      Model model = Designs.model(pairs);
      decoder = FrameDecoder.factory(model, Kinds.decoding(model.design())).get();
      channel = new Channel(model, model.design().linkNoise(), 1);
      List<Register> registers = Benchmarks.registers(model, COUNT);
      arrivals =
          IntStream.range(0, COUNT)
              .mapToObj(n -> channel.send(n, List.of(registers.get(n))))
              .toList();
    }

    Decoded decode() {
      return decoder.decode(0, channel.receive(arrivals.get(next++ % COUNT)).registers());
    }
  }

  private final Load hashed = new Load(Designs.HASHED_WIDE);
  private final Load wide = new Load(Designs.SYNDROME_WIDE);
  private final Load packets =
      new Load(
          Designs.SYNDROME_WIDE
              + " output_bits=8 correct_flips=20 zero_to_one=0.01 one_to_zero=0.01");
  private final Load many = new Load(Designs.SYNDROME_WIDE + " events=256");
  private final Load manyIn16 = new Load(Designs.SYNDROME_WIDE + " events=256 samples=65535");
  private final Load manyIn24 = new Load(Designs.SYNDROME_WIDE + " events=256 samples=16777215");
  private final Load fewIn24 = new Load(Designs.SYNDROME_WIDE + " samples=16777215");

  @Benchmark
  public Decoded baselineHashedWide() {
    return hashed.decode();
  }

  @Benchmark
  public Decoded wide() {
    return wide.decode();
  }

  @Benchmark
  public Decoded wideWithFlips() {
    return packets.decode();
  }

  @Benchmark
  public Decoded wideIn24Bits() {
    return fewIn24.decode();
  }

  @Benchmark
  public Decoded k256() {
    return many.decode();
  }

  @Benchmark
  public Decoded k256In16Bits() {
    return manyIn16.decode();
  }

  @Benchmark
  public Decoded k256In24Bits() {
    return manyIn24.decode();
  }
}
