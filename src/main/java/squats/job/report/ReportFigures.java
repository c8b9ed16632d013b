package squats.job.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.analysis.trials.BitCounts;
import squats.hardware.cost.CostRow;
import squats.hardware.cost.Estimate;
import squats.hardware.cost.Rival;
import squats.hardware.cost.Target;
import squats.model.encode.Model;
import squats.util.Names;

/** The numbers of a report, as rows of bars and tables. */
public final class ReportFigures {
  private static final int MOST_BARS = 16;

  private ReportFigures() {}

  /** A bar; {@code percent} is its length, and {@code style} its class in the style sheet. */
  public record Bar(String label, String percent, String text, String style) {}

  /** Frames by their load. Wide ranges are binned, and k always ends a bin. */
  static List<Bar> loads(NavigableMap<Integer, Long> loads, int k) {
    int top = Math.max(k, loads.lastKey());
    int width = top / MOST_BARS + 1;
    Map<Integer, Long> bins = new TreeMap<>();
    for (int last = k % width; last - width < top; last += width) {
      bins.put(
          last,
          loads.subMap(last - width, false, last, true).values().stream()
              .mapToLong(Long::longValue)
              .sum());
    }
    long most = Collections.max(bins.values());
    List<Bar> bars = new ArrayList<>();
    bins.forEach(
        (last, frames) -> {
          int first = Math.max(0, last - width + 1);
          bars.add(
              new Bar(
                  first == last ? Names.format("%,d", last) : Names.format("%,d–%,d", first, last),
                  percent(frames, most),
                  Names.format("%,d", frames),
                  last > k ? "over" : last == k ? "limit" : ""));
        });
    return bars;
  }

  static List<Bar> bits(BitCounts bits, long samples) {
    long most = Math.max(bits.registers(), Math.max(bits.raw(), bits.eventList()));
    return Stream.of(
            Map.entry("This design", bits.registers()),
            Map.entry("Raw samples", bits.raw()),
            Map.entry("Event list", bits.eventList()))
        .map(
            e ->
                new Bar(
                    e.getKey(),
                    percent(e.getValue(), most),
                    Names.about((double) e.getValue() / (double) samples, 3),
                    ""))
        .toList();
  }

  /**
   * For each target: its name, the logic, flip-flops, block RAMs, smallest part, and an event
   * list's logic.
   */
  static List<List<String>> costs(Model model) {
    return Stream.of(Target.values())
        .map(
            target -> {
              Estimate estimate = Estimate.of(model, target);
              CostRow row = CostRow.of(target, estimate.total(), estimate.largestChip());
              return List.of(
                  row.target(),
                  row.logic(),
                  row.flipFlops(),
                  row.blockRams(),
                  row.part(),
                  CostRow.logic(target, estimate.of(Rival.EVENT_LIST)));
            })
        .toList();
  }

  /** A share that is not zero stays visible. */
  public static String percent(long part, long whole) {
    return Names.format(
        "%.1f", part == 0 ? 0 : Math.max(0.6, 100.0 * (double) part / (double) whole));
  }

  /** A histogram of pulse heights, whose bars are whole steps of the converter wide. */
  static List<Bar> heights(List<Double> heights, double step) {
    LongSummaryStatistics range =
        heights.stream().mapToLong(height -> Math.round(height / step)).summaryStatistics();
    if (range.getCount() == 0) {
      return List.of();
    }
    long width = (range.getMax() - range.getMin()) / MOST_BARS + 1;
    long[] counts = new long[(int) ((range.getMax() - range.getMin()) / width + 1)];
    heights.forEach(
        height -> counts[(int) ((Math.round(height / step) - range.getMin()) / width)]++);
    long most = LongStream.of(counts).max().orElse(1);
    return IntStream.range(0, counts.length)
        .mapToObj(
            n ->
                new Bar(
                    "from " + Names.about((double) (range.getMin() + n * width) * step, 3),
                    percent(counts[n], most),
                    Names.format("%,d", counts[n]),
                    ""))
        .toList();
  }
}
