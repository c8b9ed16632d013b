package squats.model.array;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import squats.model.decode.Status;
import squats.util.Bits;
import squats.util.Span;

/** Finds the channels that give some XOR wires. Each thread needs its own. */
final class XorSolver {
  private final ArrayModel model;
  private final WireMap.Finder finder;
  private final int room;
  private final int[] found;
  private final IntConsumer collector = this::collect;
  private int count;

  XorSolver(ArrayModel model) {
    this.model = model;
    finder = model.map().finder();
    room = model.map().parities().orElseThrow().room();
    found = new int[model.design().events()];
  }

  /** With the bad wire, if there is one, at the level that the others give it. */
  long[] mended(long[] wires) {
    return sound(wires) ? wires : Bits.xor(wires, model.ignored());
  }

  /** One wrong wire always makes this false. */
  static boolean sound(long[] wires) {
    return Bits.count(wires) % 2 == 0;
  }

  /** What to say of wires that have no solution. */
  static Hits unsolved(long[] wires) {
    return Hits.unknown(sound(wires) ? Status.OVERLOADED : Status.INCONSISTENT, new int[0], 1);
  }

  /** The set of up to k, rising. */
  Optional<int[]> solve(long[] wires) {
    return solve(wires, 0);
  }

  /** The same if it has so many fewer, or is empty. */
  Optional<int[]> solve(long[] wires, int fewer) {
    count = 0;
    if (Bits.count(wires) > 0 && sound(wires)) {
      finder.find(wires, fewer, collector);
    }
    int[] channels = Arrays.copyOf(found, count);
    Arrays.sort(channels);
    boolean solved = count > 0 || Bits.count(wires) == 0;
    for (int channel : channels) {
      solved &= model.live(channel);
    }
    return solved ? Optional.of(channels) : Optional.empty();
  }

  /**
   * Solves for any subset of these channels; for none if they are too many to leave a check, or if
   * two subsets give the same wires.
   */
  Function<long[], Optional<int[]>> among(Collection<Integer> candidates) {
    int[] channels = candidates.stream().mapToInt(channel -> channel).sorted().toArray();
    int wires = model.wires();
    int longs = Bits.longs(wires + channels.length);
    Span span = new Span(wires);
    for (int n = 0; n < channels.length; n++) {
      long[] word = Arrays.copyOf(model.encode(channels[n]), longs);
      Bits.set(word, wires + n);
      if (channels.length > room || !span.add(word)) {
        return any -> Optional.empty();
      }
    }
    return change ->
        span.sumFor(Arrays.copyOf(change, longs))
            .map(
                chosen ->
                    BitSet.valueOf(chosen).stream().map(bit -> channels[bit - wires]).toArray());
  }

  private void collect(int channel) {
    found[count++] = channel;
  }
}
