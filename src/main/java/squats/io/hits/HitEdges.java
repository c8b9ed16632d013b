package squats.io.hits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The starts and ends of hits that last. Hits of one channel that overlap or touch are one. */
final class HitEdges implements HitPass {
  private final HitList.Entries entries;

  /** Whether the list has the ends. If not, each hit lasts a clock. */
  private final boolean ends;

  /** How many hits of each high channel are going on. */
  private final Map<Integer, Integer> depths = new HashMap<>();

  private final NavigableMap<Integer, Double> rises = new TreeMap<>();
  private final NavigableSet<Integer> falls = new TreeSet<>();
  private double[] phases = {};
  private long clock;

  HitEdges(HitList.Entries entries, boolean ends) {
    this.entries = entries;
    this.ends = ends;
  }

  @Override
  public boolean next() {
    rises.clear();
    falls.clear();
    while (rises.isEmpty() && falls.isEmpty() && (entries.any() || !depths.isEmpty())) {
      clock = ends || depths.isEmpty() ? entries.clock() : clock + 1;
      List<Integer> ending = new ArrayList<>(ends ? List.of() : depths.keySet());
      for (; entries.any() && entries.clock() == clock; entries.advance()) {
        if (entries.ends()) {
          ending.add(entries.channel());
        } else if (depths.merge(entries.channel(), 1, Integer::sum) == 1) {
          rises.put(entries.channel(), entries.phase());
        }
      }
      for (int channel : ending) {
        if (depths.compute(channel, (any, depth) -> depth == null || depth == 1 ? null : depth - 1)
            == null) {
          falls.add(channel);
        }
      }
      if (!ends) {
        depths.replaceAll((channel, repeats) -> 1);
      }
    }
    phases = rises.values().stream().mapToDouble(phase -> phase).toArray();
    return !rises.isEmpty() || !falls.isEmpty();
  }

  @Override
  public long clock() {
    return clock;
  }

  @Override
  public int[] channels() {
    return rises.keySet().stream().mapToInt(channel -> channel).toArray();
  }

  @Override
  public double phase(int place) {
    return phases[place];
  }

  @Override
  public int[] falls() {
    return falls.stream().mapToInt(channel -> channel).toArray();
  }
}
