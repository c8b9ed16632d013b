package squats.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import squats.devices.array.HitSource;
import squats.io.dump.FrameSource;
import squats.io.safe.Input;
import squats.io.safe.Scratch;
import squats.model.array.ArrayModel;
import squats.model.array.ClockDecoder;
import squats.model.encode.Register;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.SplitMix64;

/**
 * The time for each held hit of 256 x 256 pixels, on XOR wires and on 208 OR wires. The property
 * {@code squats.hits} names a hit list with its times in nanoseconds, and its lengths in clocks of
 * 25 ns in the column {@code tot}. The default is clusters of up to twelve hits.
 */
@State(Scope.Thread)
public class HeldDecode {
  private static final int HITS = 100_000;

  private Replay xor;
  private Replay or;

  /**
   * Goes round a dump, a row at a time. Only hits that are certain count, so the others' time is
   * added to theirs.
   */
  private static final class Replay {
    private final ArrayModel model;
    private final List<Register> registers = new ArrayList<>();
    private ClockDecoder decoder;
    private int next;
    private long certain;

    Replay(String pairs, Path hits, Scratch work) throws IOException {
      model = Designs.array(pairs);
      Cli.run(
              "encode",
              Designs.file(work.directory(), pairs),
              hits,
              "--clock",
              25,
              "--duration",
              "tot",
              "--duration-unit",
              25,
              "-o",
              work.resolve("dump.hex"))
          .ok();
      try (Input input = Input.of(work.resolve("dump.hex"));
          FrameSource dump = FrameSource.open(input, model)) {
        for (List<Register> clock = dump.next(); !clock.isEmpty(); clock = dump.next()) {
          registers.addAll(clock);
        }
      }
    }

    long hit() {
      for (; certain == 0; next = (next + 1) % registers.size()) {
        decoder =
            next == 0
                ? ClockDecoder.of(model, (clock, hits) -> certain += hits.certainCount())
                : decoder;
        decoder.take(registers.get(next).time(), registers.get(next).bits());
      }
      return certain--;
    }
  }

  @Setup
  public void encode() throws IOException {
    try (Scratch work = Scratch.create()) {
      String named = System.getProperty("squats.hits");
      Path hits = named == null ? work.write("hits.csv", clusters()) : Path.of(named);
      xor = new Replay("columns=256 rows=256 hits=held kind=syndrome events=8", hits, work);
      or = new Replay("columns=256 rows=256 hits=held events=4", hits, work);
    }
  }

  @Benchmark
  public long xorWires() {
    return xor.hit();
  }

  @Benchmark
  public long baselineOrWires() {
    return or.hit();
  }

  private static String clusters() {
    ArrayModel model = Designs.array("columns=256 rows=256");
    SplitMix64 random = new SplitMix64(1);
    StringBuilder text = new StringBuilder("time,channel,tot\n");
    for (long time = 0, hits = 0; hits < HITS; time += 2500) {
      for (int channel : HitSource.CLUSTERED.draw(model, 1 + random.below(12), 12, random)) {
        text.append(time + "," + channel + "," + (1 + random.below(40)) + "\n");
        hits++;
      }
    }
    return text.toString();
  }
}
