package squats.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import squats.model.decode.Decoded;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.decode.FrameDecoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Channel;
import squats.testing.Designs;

/** The time for one register of eight events of the wide hashed design, whose bits flip. */
@State(Scope.Thread)
public class NoisyDecode {
  private static final int REGISTERS = 1 << 13;

  @Param({"0.01", "0.03", "0.05"})
  public double rate;

  private FrameDecoder noisy;
  private FrameDecoder clean;
  private List<Register> sent;
  private List<Register> received;
  private int next;

  @Setup
  public void draw() {
    Model model =
        Designs.model(Designs.HASHED_WIDE + " zero_to_one=" + rate + " one_to_zero=" + rate);
    noisy = FrameDecoder.factory(model, Decoding.of(Decoders.ML)).get();
    clean =
        FrameDecoder.factory(Designs.model(Designs.HASHED_WIDE), Decoding.of(Decoders.ML)).get();
    sent = Benchmarks.registers(model, REGISTERS);
    received = new Channel(model, model.design().noise(), 1).send(0, sent).registers();
  }

  @Benchmark
  public Decoded likeliest() {
    return noisy.decode(0, List.of(received.get(next++ % REGISTERS)));
  }

  /** The same registers before the flips. */
  @Benchmark
  public Decoded baselineClean() {
    return clean.decode(0, List.of(sent.get(next++ % REGISTERS)));
  }
}
