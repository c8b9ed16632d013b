package squats.devices.array;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.util.SplitMix64;

/** Random clocks for an array. */
public enum HitSource {
  /** Any channels, each as likely as another. */
  UNIFORM,
  /** Patches of touching channels, as a particle leaves them. */
  CLUSTERED;

  /** Gives up on a patch that is walled in. */
  private static final int MOST_TRIES = 64;

  /**
   * So many distinct channels that are not masked, rising; a patch has up to {@code patch} of them.
   */
  public int[] draw(ArrayModel model, int count, int patch, SplitMix64 random) {
    ArraySize size = model.design().size();
    Set<Integer> hits = new HashSet<>();
    List<Integer> cluster = new ArrayList<>();
    for (int tries = 0; hits.size() < count; ) {
      if (this == UNIFORM || cluster.size() == patch || tries == MOST_TRIES) {
        cluster.clear();
        tries = 0;
      }
      int channel =
          cluster.isEmpty()
              ? random.below(size.channels())
              : beside(cluster.get(random.below(cluster.size())), size, random);
      if (model.live(channel) && hits.add(channel)) {
        cluster.add(channel);
        tries = 0;
      } else {
        tries++;
      }
    }
    return hits.stream().mapToInt(channel -> channel).sorted().toArray();
  }

  /** A channel that shares an edge with this one, or at the array's edge this one itself. */
  private static int beside(int channel, ArraySize size, SplitMix64 random) {
    int step = 2 * random.below(2) - 1;
    boolean across = random.below(2) == 0;
    int column = channel % size.columns() + (across ? step : 0);
    int row = channel / size.columns() + (across ? 0 : step);
    return column < 0 || column >= size.columns() || row < 0 || row >= size.rows()
        ? channel
        : row * size.columns() + column;
  }
}
