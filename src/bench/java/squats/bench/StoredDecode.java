package squats.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import squats.codes.stored.StoredCodebook;
import squats.io.design.CodebookCsv;
import squats.io.safe.OutputFile;
import squats.io.safe.Scratch;
import squats.model.codebook.Shape;
import squats.model.decode.Decoded;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.decode.FrameDecoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.Bits;

/** The time for one register of the paper's design at rate 1. */
@State(Scope.Thread)
public class StoredDecode {
  static final Model MODEL = Designs.model(Designs.PAPER_FINE);
  static final List<Register> REGISTERS = Benchmarks.registers(MODEL, 1024);

  private final FrameDecoder decoder = FrameDecoder.factory(MODEL, Decoding.of(Decoders.ML)).get();
  private final long[] table = ((StoredCodebook) MODEL.codebook()).table();
  private final int[] survivors = new int[table.length];
  private int next;

  @Benchmark
  public Decoded exact() {
    return decoder.decode(0, List.of(REGISTERS.get(next++ & 1023)));
  }

  /**
   * The nanoseconds that NumPy and SciPy take for one of the same registers. They must find the
   * same events.
   */
  static double numpyNanos() {
    Shape shape = MODEL.codebook().shape();
    try (Scratch scratch = Scratch.create()) {
      OutputFile.write(
          scratch.resolve("codebook.csv"),
          sink -> CodebookCsv.write(MODEL.codebook(), 0, shape.indexes() - 1, sink));
      Path dump =
          scratch.write(
              "dump.hex",
              REGISTERS.stream()
                  .map(r -> Bits.hex(r.bits(), MODEL.bits()))
                  .collect(Collectors.joining("\n")));
      List<String> lines =
          Programs.run(
                  Path.of("."),
                  Programs.PYTHON,
                  "src/bench/python/numpy_baseline.py",
                  scratch.resolve("codebook.csv"),
                  dump)
              .lines()
              .toList();
      StoredDecode ours = new StoredDecode();
      for (String rows : lines.subList(1, lines.size())) {
        if (!Arrays.equals(
            Stream.of(rows.split(" ")).mapToLong(Long::parseLong).map(shape::event).toArray(),
            ours.exact().events())) {
          throw new IllegalStateException("the baseline found other events: " + rows);
        }
      }
      return Double.parseDouble(lines.get(0));
    }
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
