package squats.api;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import squats.io.dump.ClockStream;
import squats.io.dump.FrameSource;
import squats.io.safe.Input;
import squats.model.array.ArrayModel;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.util.Names;
import squats.util.Ranges;

/**
 * An array's wiring, from {@link Squats#array}. It is immutable and safe to share between threads.
 */
public final class SharedWires {
  private final ArrayModel model;
  private final ThreadLocal<HitDecoder> decoder;

  SharedWires(ArrayModel model) {
    this.model = model;
    decoder = ThreadLocal.withInitial(() -> new HitDecoder(model));
  }

  /** {@return the number of channels; one is its row times the columns, plus its column} */
  public int channels() {
    return model.channels();
  }

  /** {@return the wires that are high when these channels are hit, with wire 0 in bit 0} */
  public BigInteger encode(int... channels) {
    IntStream.of(channels).forEach(channel -> Ranges.within("channel", channel, 0, channels() - 1));
    return Conversions.number(model.encode(channels));
  }

  /** {@return what these wires say, as the clock 0; they must hold all wires of each hit} */
  public DecodedClock decode(BigInteger wires) {
    return decoded(0, decoder.get().decode(Conversions.bits(wires, model.bits(), "wires")));
  }

  /**
   * Decodes a file of any length. A fault late in the file throws after earlier clocks were
   * delivered.
   *
   * @param dumpFile any file of registers that the {@code decode} command reads
   * @param clocks takes each busy or lost clock, in order and on the caller's thread
   */
  public void decode(Path dumpFile, Consumer<DecodedClock> clocks) {
    try (Input input = Input.of(dumpFile);
        FrameSource source = FrameSource.open(input, model)) {
      new ClockStream(model, source, 1, true)
          .each((place, hits) -> clocks.accept(decoded(place.time(), hits)), suspect -> {});
    }
  }

  private static DecodedClock decoded(long clock, Hits hits) {
    List<Integer> certain = new ArrayList<>();
    List<Integer> possible = new ArrayList<>();
    for (int n = 0; n < hits.channels().length; n++) {
      (hits.certain()[n] ? certain : possible).add(hits.channels()[n]);
    }
    return new DecodedClock(clock, Names.of(hits.status()), certain, possible);
  }
}
