package squats.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import squats.codes.hashed.HashLayout;
import squats.codes.hashed.Hashed;
import squats.codes.hashed.Selections;
import squats.model.decode.Decoded;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.decode.FrameDecoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.testing.Designs;
import squats.util.Bits;

/** The time for one register of k events with a hashed codebook. */
@State(Scope.Thread)
public class HashedDecode {
  @Param({"small", "wide", "huge"})
  public String size;

  private FrameDecoder decoder;
  private List<Register> registers;
  private HashLayout layout;
  private List<List<HashLayout.Block>> blocks;
  private List<Selections> selections;
  private int next;

  @Setup
  public void draw() {
    Model model =
        Designs.model(
            Map.of(
                    "small",
                    Designs.HASHED_SMALL,
                    "wide",
                    Designs.HASHED_WIDE,
                    "huge",
                    Designs.HASHED_HUGE)
                .get(size));
    decoder = FrameDecoder.factory(model, Decoding.of(Decoders.ML)).get();
    registers = Benchmarks.registers(model, 1024);
    Hashed hashed = (Hashed) model.codebook();
    layout = hashed.layout();
    blocks =
        IntStream.range(0, layout.digits())
            .mapToObj(
                level -> layout.blocks().stream().filter(block -> block.level() == level).toList())
            .toList();
    selections = blocks.stream().map(hashed::selections).toList();
  }

  @Benchmark
  public Decoded exact() {
    return decoder.decode(0, List.of(registers.get(next++ & 1023)));
  }

  /** The same tree and the same tables, one node at a time; it only counts the survivors. */
  @Benchmark
  public int baselineWalk() {
    return walk(registers.get(next++ & 1023).bits(), 0, 0);
  }

  private int walk(long[] register, int level, long prefix) {
    if (level == layout.digits()) {
      return 1;
    }
    int survivors = 0;
    int count = 1 << layout.digitWidth(level);
    int start = layout.digitStart(level);
    for (long value = 0; value < count; value++) {
      long node = prefix | value << start;
      survivors +=
          fits(register, blocks.get(level), selections.get(level), node)
              ? walk(register, level + 1, node)
              : 0;
    }
    return survivors;
  }

  private boolean fits(
      long[] register, List<HashLayout.Block> tests, Selections tables, long node) {
    int lanes = tables.lanes();
    for (int part = 0, r = 0; r < tests.size(); part++) {
      long packed = tables.of(part, node);
      for (int lane = 0;
          lane < lanes && r < tests.size();
          lane++, r++, packed >>>= layout.selectBits()) {
        if (!Bits.get(
            register, tests.get(r).offset() + ((int) packed & (tests.get(r).size() - 1)))) {
          return false;
        }
      }
    }
    return true;
  }
}
