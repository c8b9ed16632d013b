package squats.devices.array;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;

/**
 * The metal that a wiring takes, in pitches of the array: each wire is the shortest tree of
 * straight runs between its channels. Branching elsewhere could save up to a third.
 */
final class WireLength {
  /** Of a large array only some wires are measured, so that so many cells are visited. */
  private static final long MOST_CELLS = 8_000_000;

  private WireLength() {}

  static double of(ArrayModel model) {
    List<int[]> members = model.members();
    int count = (int) Math.min(members.size(), Math.max(1, MOST_CELLS / model.channels()));
    return IntStream.range(0, count)
            .mapToLong(
                n ->
                    tree(
                        model.design().size(),
                        members.get((int) ((2L * n + 1) * members.size() / (2L * count)))))
            .average()
            .orElseThrow()
        * members.size();
  }

  /**
   * Mehlhorn's method: each cell goes to its nearest channel, and only channels whose cells touch
   * can be joined.
   */
  static long tree(ArraySize size, int[] channels) {
    int columns = size.foldedColumns();
    int cells = columns * size.foldedRows();
    int[] owner = new int[cells];
    int[] distance = new int[cells];
    int[] queue = Arrays.copyOf(channels, cells);
    Arrays.fill(owner, -1);
    IntStream.range(0, channels.length).forEach(n -> owner[channels[n]] = n);
    LongStream.Builder edges = LongStream.builder();
    for (int head = 0, tail = channels.length; head < tail; head++) {
      int cell = queue[head];
      for (int next :
          new int[] {
            cell - columns,
            cell + columns,
            cell % columns == 0 ? -1 : cell - 1,
            (cell + 1) % columns == 0 ? -1 : cell + 1
          }) {
        if (next >= 0 && next < cells && owner[next] < 0) {
          owner[next] = owner[cell];
          distance[next] = distance[cell] + 1;
          queue[tail++] = next;
        } else if (next >= 0 && next < cells && owner[next] != owner[cell]) {
          edges.add(
              ((distance[cell] + distance[next] + 1L) * ArraySize.MAX_CHANNELS + owner[cell])
                      * ArraySize.MAX_CHANNELS
                  + owner[next]);
        }
      }
    }
    int[] parents = IntStream.range(0, channels.length).toArray();
    long length = 0;
    for (long edge : edges.build().sorted().toArray()) {
      int one = root(parents, (int) (edge % ArraySize.MAX_CHANNELS));
      int other = root(parents, (int) (edge / ArraySize.MAX_CHANNELS % ArraySize.MAX_CHANNELS));
      parents[one] = other;
      length += one == other ? 0 : edge / ArraySize.MAX_CHANNELS / ArraySize.MAX_CHANNELS;
    }
    return length;
  }

  private static int root(int[] parents, int start) {
    int at = start;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
