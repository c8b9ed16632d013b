package squats.codes.stored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import squats.model.array.WireMap;
import squats.model.array.WireTable;
import squats.util.Bits;
import squats.util.Digest;

/**
 * Any wiring, as a list. The channels are sorted by their wires, so that one low wire rules out all
 * that start alike.
 */
public final class TableWiring implements WireMap {
  /** The C encoder holds the table, up to this size. */
  private static final long MOST_C_BYTES = 1 << 20;

  private final WireTable table;
  private final int[] order;
  private final int[][] sorted;

  TableWiring(WireTable table) {
    this.table = table;
    order =
        IntStream.range(0, table.words().size())
            .boxed()
            .sorted(Comparator.comparing(table.words()::get, Arrays::compare))
            .mapToInt(channel -> channel)
            .toArray();
    sorted = IntStream.of(order).mapToObj(table.words()::get).toArray(int[][]::new);
  }

  @Override
  public int wires() {
    return table.wires();
  }

  @Override
  public int wiresOf(int channel, int[] into) {
    int[] word = table.words().get(channel);
    System.arraycopy(word, 0, into, 0, word.length);
    return word.length;
  }

  @Override
  public int weight(int channel) {
    return table.words().get(channel).length;
  }

  @Override
  public Finder finder() {
    return this::find;
  }

  @Override
  public int guaranteed(long[] ignored, int spared) {
    return 0;
  }

  @Override
  public String identity() {
    Digest digest = new Digest();
    table.words().forEach(word -> digest.add(Arrays.toString(word)));
    return "table=" + digest.hex();
  }

  @Override
  public String description() {
    return "a table";
  }

  @Override
  public List<String> wireNames() {
    return table.names();
  }

  @Override
  public List<List<Integer>> twins() {
    List<List<Integer>> groups = new ArrayList<>();
    for (int from = 0, to; from < sorted.length; from = to) {
      to = after(from, Integer.MAX_VALUE);
      if (to - from > 1) {
        groups.add(Arrays.stream(order, from, to).boxed().toList());
      }
    }
    groups.sort(Comparator.comparing(group -> group.get(0)));
    return groups;
  }

  @Override
  public List<String> doubts() {
    return table.doubts();
  }

  @Override
  public Sheets sheets() {
    return new Sheets("codes/stored", List.of(), List.of("saturating_counter"));
  }

  /**
   * For the templates: each channel's word, as C bytes; empty if the table is too large for that.
   */
  public List<String> cWords() {
    int bytes = (wires() + 7) / 8;
    if ((long) bytes * order.length > MOST_C_BYTES) {
      return List.of();
    }
    return table.words().stream()
        .map(
            word -> {
              byte[] packed = new byte[bytes];
              IntStream.of(word).forEach(wire -> packed[wire / 8] |= (byte) (1 << (wire % 8)));
              return HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(packed);
            })
        .toList();
  }

  private void find(long[] wires, int misses, IntConsumer possible) {
    for (int at = 0; at < sorted.length; ) {
      int[] word = sorted[at];
      int high = 0;
      for (int spare = misses;
          high < word.length && (Bits.get(wires, word[high]) || spare-- > 0); ) {
        high++;
      }
      if (high == word.length) {
        possible.accept(order[at++]);
      } else {
        at = after(at, high + 1);
      }
    }
  }

  /** The first place past those words that start with the same so many wires as the one here. */
  private int after(int at, int length) {
    int alike = at;
    int step = 1;
    while (startsAlike(at, alike + step, length)) {
      alike += step;
      step *= 2;
    }
    for (step /= 2; step > 0; step /= 2) {
      alike += startsAlike(at, alike + step, length) ? step : 0;
    }
    return alike + 1;
  }

  private boolean startsAlike(int one, int other, int length) {
    return other < sorted.length
        && Arrays.equals(
            sorted[one],
            0,
            Math.min(length, sorted[one].length),
            sorted[other],
            0,
            Math.min(length, sorted[other].length));
  }
}
