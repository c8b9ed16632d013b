package squats.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every pair of values of the RTL options and the encoder's modes, in few designs. */
public final class Options {
  private static final List<List<String>> FACTORS =
      List.of(
          List.of("", "fifo_depth=2", "fifo_depth=8 clocks=2"),
          List.of("", "output_bits=8", "output_bits=64"),
          List.of("codebook.bits=45", "codebook.bits=45 rom=case", "kind=hashed"),
          List.of("", "frame.groups=3 adc.groups=2", "sensors=3 " + Designs.DIAMOND),
          List.of("", "threshold_port=true"),
          List.of("", "frame_sync=true"),
          List.of("", "registered_ready=true"),
          List.of("", "reset=async"),
          List.of("", "interface=thermometer"));

  private Options() {}

  /**
   * Greedily takes, of some seeded random designs, the one that covers the most pairs still open.
   */
  public static Stream<String> pairwise() {
    Random random = new Random(1);
    List<int[]> pool =
        Stream.generate(
                () -> FACTORS.stream().mapToInt(values -> random.nextInt(values.size())).toArray())
            .limit(3000)
            .toList();
    Set<String> open =
        pool.stream().flatMap(Options::pairs).collect(Collectors.toCollection(HashSet::new));
    List<String> designs =
        new ArrayList<>(
            List.of(
                "output_bits=16 fifo_depth=4 clocks=2 overflow=flag",
                "output_bits=32 fifo_depth=16 samples=1 events=1",
                "output_bits=64 codebook.bits=24 levels=1 range=[0,2] threshold_port=true rom=case registered_ready=true",
                "output_bits=64 codebook.bits=24 fifo_depth=2 timescale=false correct_flips=1",
                "kind=syndrome output_bits=8 correct_flips=3 fifo_depth=4 clocks=2 threshold_port=true frame_sync=true registered_ready=true",
                "kind=syndrome sensors=2 presence_port=true output_bits=64 reset=async",
                "sensors=3 presence_port=true frame.groups=2 fifo_depth=4 clocks=2 output_bits=32 codebook.bits=45 "
                    + Designs.DIAMOND));
    while (!open.isEmpty()) {
      int[] best =
          Collections.max(
              pool, Comparator.comparingLong(row -> pairs(row).filter(open::contains).count()));
      pairs(best).forEach(open::remove);
      designs.add(
          IntStream.range(0, best.length)
              .mapToObj(f -> FACTORS.get(f).get(best[f]))
              .collect(Collectors.joining(" ")));
    }
    return designs.stream();
  }

  private static Stream<String> pairs(int[] row) {
    return IntStream.range(0, row.length)
        .boxed()
        .flatMap(
            f -> IntStream.range(0, f).mapToObj(g -> f + "=" + row[f] + " " + g + "=" + row[g]));
  }
}
