package squats.hardware.cosim;

import java.util.BitSet;
import java.util.Map;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.ArrayGenerator;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;
import squats.io.template.Templates;
import squats.model.array.BusyClock;
import squats.util.Bits;

/**
 * A self-checking testbench for an array's three modules and its vectors, for users' own
 * simulators.
 */
public final class ArrayVectors {
  private static final int MOST_CLOCKS = 200;
  private static final int WANTED_BITS = 1 << 20;

  private ArrayVectors() {}

  /** Drafts {@code NAME_sq_tb.v} and its vectors. */
  public static void write(ArrayCore core, OutputDirectory out) {
    int clocks = Math.max(8, Math.min(MOST_CLOCKS, WANTED_BITS / core.channels()));
    Harness harness = Harness.of(core);
    ArrayScoreboard port = new ArrayScoreboard(core);
    DecoderScoreboard gates = new DecoderScoreboard(core);
    RandomHits random = new RandomHits(core, 1);
    long registers = 0;
    try (Sink inputs = out.open(core.module("tb_inputs") + ".hex");
        Sink decoded = out.open(core.module("tb_decoded") + ".hex");
        Sink beats = out.open(core.module("tb_beats") + ".hex")) {
      for (int n = 0; n < clocks; n++) {
        long number = random.number();
        int[] hits = n == 0 ? core.model().liveChannels().limit(1).toArray() : random.hits();
        int[] mask = n == 0 ? new int[0] : random.mask(hits);
        byte[] lane = new byte[harness.laneBytes()];
        ArrayDriver.lane(core, number, hits, mask, lane, 0);
        inputs.print(hex(BitSet.valueOf(lane), 8 * lane.length));
        decoded.print(hex(gates.answer(core.model().encode(hits)), 2 * core.inputBits() + 1));
        long[] wires = ArrayDriver.wires(core, hits, mask);
        if (Bits.count(wires) > 0) {
          port.beats(new BusyClock(number, wires, false), registers++)
              .forEach(
                  beat ->
                      beats.print(
                          Beats.flags(beat) + Bits.hex(beat.bits(), harness.outBits()) + "\n"));
        }
      }
    }
    Map<String, Object> values = ArrayGenerator.values(core);
    values.putAll(
        Map.of(
            "module",
            core.module("tb"),
            "harness",
            harness,
            "clocks",
            clocks,
            "beats",
            registers * core.output().beats()));
    out.write(core.module("tb") + ".v", Templates.render("array/vectors.v", values));
  }

  private static String hex(BitSet bits, int width) {
    return Bits.hex(Bits.of(bits, width), width) + "\n";
  }
}
