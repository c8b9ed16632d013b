package squats.devices.array;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import squats.io.results.Chart;
import squats.util.Bits;
import squats.util.Names;

/** How many true hits, and how many certain rows, have each duration. */
final class DurationSpectrum {
  /** Longer durations are rounded down to so many bits. */
  private static final int KEPT_BITS = 10;

  private static final int MOST_BINS = 64;

  /** The chart leaves out the longest hits, up to this share. */
  private static final double TAIL = 0.001;

  private final NavigableMap<Long, Long> truth = new TreeMap<>();
  private final NavigableMap<Long, Long> decoded = new TreeMap<>();

  void truth(long clocks) {
    add(truth, clocks);
  }

  void decoded(long clocks) {
    add(decoded, clocks);
  }

  /** Empty if no hit was counted. */
  Optional<Chart> chart() {
    double spare = TAIL * (double) truth.values().stream().mapToLong(count -> count).sum();
    for (Map.Entry<Long, Long> longest : truth.descendingMap().entrySet()) {
      spare -= (double) longest.getValue();
      if (spare < 0) {
        long width = Math.max(1, (longest.getKey() + MOST_BINS - 1) / MOST_BINS);
        return Optional.of(
            new Chart(
                "Spectrum of durations",
                new Chart.Axis("duration (clocks)", false),
                new Chart.Axis(
                    width == 1 ? "hits" : Names.format("hits in %,d clocks", width), true),
                List.of(
                    new Chart.Series(
                        "true", Chart.Style.LINE, points(truth, longest.getKey(), width)),
                    new Chart.Series(
                        "decoded, and certain",
                        Chart.Style.DASHED,
                        points(decoded, longest.getKey(), width)))));
      }
    }
    return Optional.empty();
  }

  private static List<Chart.Point> points(
      NavigableMap<Long, Long> counts, long longest, long width) {
    return LongStream.iterate(1, first -> first <= longest, first -> first + width)
        .mapToObj(
            first ->
                new Chart.Point(
                    (double) first + (double) (width - 1) / 2,
                    (double)
                        counts.subMap(first, first + width).values().stream()
                            .mapToLong(count -> count)
                            .sum()))
        .toList();
  }

  private static void add(NavigableMap<Long, Long> counts, long clocks) {
    int dropped = Math.max(0, Bits.width(clocks) - KEPT_BITS);
    counts.merge(clocks >> dropped << dropped, 1L, Long::sum);
  }
}
