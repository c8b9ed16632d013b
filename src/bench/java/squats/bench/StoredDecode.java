package squats.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import squats.codebook.StoredCodebook;
import squats.decode.Decoded;
import squats.decode.Decoding;
import squats.decode.FrameDecoder;
import squats.encoder.Model;
import squats.encoder.Register;
import squats.testing.Designs;

/** The time for one register of the paper's design at rate 1. */
@State(Scope.Thread)
public class StoredDecode {
  static final Model MODEL = Designs.model(Designs.PAPER_FINE);
  static final List<Register> REGISTERS = Benchmarks.registers(MODEL, 1024);

  private final FrameDecoder decoder =
      FrameDecoder.factory(MODEL, Decoding.of(Decoding.Method.ML)).get();
  private final long[] table = ((StoredCodebook) MODEL.codebook()).table();
  private final int[] survivors = new int[table.length];
  private int next;

  @Benchmark
  public Decoded exact() {
    return decoder.decode(0, List.of(REGISTERS.get(next++ & 1023)));
  }

  /** CoMa's elimination alone, word by word, written for words of two longs. */
  @Benchmark
  public int baselineScan() {
    long[] register = REGISTERS.get(next++ & 1023).bits();
    long low = ~register[0];
    long high = ~register[1];
    int count = 0;
    for (int at = 0; at < table.length; at += 2) {
      if (((table[at] & low) | (table[at + 1] & high)) == 0) {
        survivors[count++] = at;
      }
    }
    return count;
  }
}
