package squats.devices.array;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import squats.hardware.cosim.Beats;
import squats.hardware.cosim.Fields;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Vectors;
import squats.model.array.ArrayModel;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.array.Sender;
import squats.model.decode.Status;
import squats.model.design.Key;
import squats.model.encode.Register;
import squats.util.Bits;

/** An array's inputs as its harnesses take them, and random ones with the beats that they cause. */
final class ArrayVectors {
  private static final int MOST_CLOCKS = 200;
  private static final int WANTED_BITS = 1 << 20;
  private static final int DECODER_LATENCY = 2;

  final Harness harness;
  private final ArrayHardware core;
  private final Fields.Writer number;
  private final int laneBytes;
  private final int maskAt;

  /**
   * A clock, whichever part of it the top module takes. The mask must be empty unless there is that
   * port.
   */
  record Inputs(long clock, int[] hits, int[] mask, long[] wires) {
    /** On sound wires. Hits and mask are rising. */
    static Inputs of(ArrayModel model, long clock, int[] hits, int... mask) {
      return new Inputs(
          clock,
          hits,
          mask,
          model.encode(
              IntStream.of(hits).filter(hit -> Arrays.binarySearch(mask, hit) < 0).toArray()));
    }
  }

  ArrayVectors(ArrayHardware core) {
    this.core = core;
    harness =
        Harness.ofStream(core.top(), core.latency()).ready(Harness.Ready.ALWAYS, true).looping();
    number = harness.lane().writer("s_axis_tuser");
    laneBytes = harness.lane().bytes();
    maskAt = harness.lane().offset("mask");
  }

  /** A clock's inputs, with ones in the padding. */
  byte[] lane(Inputs inputs) {
    byte[] lane = new byte[laneBytes];
    IntStream high =
        core.readout().far()
            ? BitSet.valueOf(inputs.wires()).stream()
            : IntStream.concat(
                IntStream.of(inputs.hits()), IntStream.range(core.channels(), core.inputBits()));
    IntStream.concat(high, IntStream.of(inputs.mask()).map(channel -> 8 * maskAt + channel))
        .forEach(bit -> lane[bit / 8] |= (byte) (1 << (bit % 8)));
    number.put(lane, 0, inputs.clock());
    return lane;
  }

  /** Those of the testbench that ships with the array. */
  List<Vectors> shipped() {
    int clocks = Math.max(8, Math.min(MOST_CLOCKS, WANTED_BITS / core.channels()));
    Vectors top =
        new Vectors(
            harness,
            "inputs",
            "beats",
            rows -> {
              Beats port = new Beats(core.model(), core.output());
              RandomHits random = new RandomHits(core, 1);
              Sender sender = new Sender(core.model());
              int[] first =
                  IntStream.range(0, core.channels())
                      .filter(core.model()::heard)
                      .limit(1)
                      .toArray();
              for (int n = 0; n < clocks + core.readout().window(); n++) {
                Inputs inputs = random.next();
                inputs = n == 0 ? Inputs.of(core.model(), inputs.clock(), first) : inputs;
                sender
                    .take(inputs.clock(), inputs.wires())
                    .ifPresent(register -> port.send(register).forEach(rows.beat()));
                rows.instant().accept(lane(inputs));
              }
            });
    return core.hasDecoder() ? List.of(top, decoder(clocks, 1)) : List.of(top);
  }

  /** Random wires, and what the decoder in Java makes of them. */
  Vectors decoder(long count, long seed) {
    Harness gates =
        new Harness(core.decoder(), 2 * DECODER_LATENCY)
            .answering(DECODER_LATENCY)
            .ready(Harness.Ready.ALWAYS, true)
            .looping();
    return new Vectors(
        gates,
        "wires",
        "decoded",
        rows -> {
          HitDecoder decoder =
              new HitDecoder(
                  core.model().with(Key.WIRE_FAULTS, 0),
                  core.model().map().finder(),
                  Integer.MAX_VALUE);
          RandomHits random = new RandomHits(core, seed);
          for (long n = 0; n < count; n++) {
            long[] wires = random.wires();
            Hits hits = decoder.decode(wires);
            BitSet answer = new BitSet();
            for (int place = 0; place < hits.channels().length; place++) {
              answer.set(hits.channels()[place]);
              answer.set(core.inputBits() + hits.channels()[place], hits.certain()[place]);
            }
            answer.set(2 * core.inputBits(), hits.status() == Status.UNIQUE);
            rows.beat()
                .accept(
                    new Register(Bits.of(answer, 8 * gates.beat().bytes()), false, false, false));
            rows.instant()
                .accept(
                    ByteBuffer.allocate(gates.lane().bytes())
                        .put(gates.lane().offset("wires"), BitSet.valueOf(wires).toByteArray())
                        .array());
          }
        });
  }
}
