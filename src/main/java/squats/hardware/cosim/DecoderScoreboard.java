package squats.hardware.cosim;

import java.util.BitSet;
import java.util.Optional;
import squats.hardware.rtl.ArrayCore;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.model.decode.Status;
import squats.model.encode.Register;
import squats.util.Bits;

/** Compares the outputs of an array's decoder in gates with those of the decoder in Java. */
final class DecoderScoreboard extends Reports<Optional<long[]>> {
  private final ArrayCore core;
  private final HitDecoder decoder;
  private long seen;

  DecoderScoreboard(ArrayCore core) {
    super(Harness.ofDecoder(core).outBits());
    this.core = core;
    decoder = new HitDecoder(core.model(), core.model().map().finder(), Integer.MAX_VALUE);
  }

  /** Expects the answer to some wires, or with none the end of a drain or a reset. */
  void expect(Optional<long[]> wires) {
    expected.add(wires);
  }

  /** What the gates must give, as the harness shows it. */
  BitSet answer(long[] wires) {
    Hits hits = decoder.decode(wires);
    BitSet bits = new BitSet();
    for (int n = 0; n < hits.channels().length; n++) {
      bits.set(hits.channels()[n]);
      bits.set(core.inputBits() + hits.channels()[n], hits.certain()[n]);
    }
    bits.set(2 * core.inputBits(), hits.status() == Status.UNIQUE);
    return bits;
  }

  @Override
  void beat(Register beat) {
    Optional<long[]> wires = expected.remove();
    BitSet wanted = answer(wires.orElseThrow());
    BitSet wrong = BitSet.valueOf(beat.bits());
    wrong.xor(wanted);
    int bit = wrong.nextSetBit(0);
    if (bit >= 0) {
      String port =
          bit == 2 * core.inputBits()
              ? "exact"
              : (bit < core.inputBits() ? "hits[" : "certain[") + bit % core.inputBits() + "]";
      fail(
          place(),
          "for the wires "
              + Bits.hex(wires.get(), core.wires())
              + ", "
              + port
              + " must be "
              + (wanted.get(bit) ? 1 : 0));
    }
    seen++;
    count(false);
  }

  @Override
  void mark(boolean reset) {
    if (expected.remove().isPresent()) {
      fail(place(), "no answer came");
    }
  }

  @Override
  String place() {
    return "the decoder's input " + seen;
  }
}
