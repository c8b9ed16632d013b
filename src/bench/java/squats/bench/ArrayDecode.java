package squats.bench;

import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import squats.model.array.ArrayModel;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.design.Key;
import squats.testing.Designs;
import squats.testing.PlainPass;
import squats.util.SplitMix64;

/** The time for one clock of four scattered hits among 65,536 channels on 208 wires. */
@State(Scope.Thread)
public class ArrayDecode {
  private static final int CLOCKS = 1 << 14;

  private HitDecoder decoder;
  private HitDecoder plain;
  private HitDecoder tolerant;
  private long[][] clocks;
  private int next;

  @Setup
  public void draw() {
    ArrayModel model = Designs.array("columns=256 rows=256 events=4");
    decoder = new HitDecoder(model);
    plain = new HitDecoder(model, new PlainPass(model), HitDecoder.MOST_POSSIBLE);
    tolerant = new HitDecoder(model.with(Key.WIRE_FAULTS, 1));
    SplitMix64 random = new SplitMix64(1);
    clocks =
        Stream.generate(() -> model.encode(random.distinct(4, model.channels())))
            .limit(CLOCKS)
            .toArray(long[][]::new);
  }

  @Benchmark
  public Hits byDigits() {
    return decoder.decode(clocks[next++ & (CLOCKS - 1)]);
  }

  @Benchmark
  public Hits baselinePlainPass() {
    return plain.decode(clocks[next++ & (CLOCKS - 1)]);
  }

  @Benchmark
  public Hits withOneWireFault() {
    return tolerant.decode(clocks[next++ & (CLOCKS - 1)]);
  }
}
