package squats.devices.serial.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.analysis.trials.BitCounts;
import squats.analysis.trials.Errors;
import squats.devices.base.Bar;
import squats.devices.base.Finding;
import squats.devices.serial.core.Alternative;
import squats.devices.serial.core.Estimate;
import squats.hardware.cost.CostRow;
import squats.hardware.cost.Target;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;
import squats.util.Names;

/** The numbers of a report, as rows of bars and tables. */
public final class ReportFigures {
  private static final int MOST_BARS = 16;

  private ReportFigures() {}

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
                  Bar.percent(frames, most),
                  Names.format("%,d", frames),
                  last > k ? "over" : last == k ? "limit" : ""));
        });
    return bars;
  }

  /** The same where registers hold no fixed number of events. */
  static List<Bar> loads(NavigableMap<Integer, Long> loads) {
    NavigableMap<Long, Long> counted = new TreeMap<>();
    loads.forEach((load, frames) -> counted.put((long) load, frames));
    return histogram(counted, MOST_BARS, load -> Names.format("%,d", load));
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
                    Bar.percent(e.getValue(), most),
                    Names.about((double) e.getValue() / (double) samples, 3),
                    ""))
        .toList();
  }

  /**
   * For each target: its name, the logic, flip-flops, block RAMs, smallest part, and an event
   * list's logic.
   */
  static List<List<String>> costs(Function<Target, Estimate> estimates) {
    return Stream.of(Target.values())
        .map(
            target -> {
              Estimate estimate = estimates.apply(target);
              CostRow row = CostRow.of(target, estimate.total(), estimate.largestChip());
              return List.of(
                  row.target(),
                  row.logic(),
                  row.flipFlops(),
                  row.blockRams(),
                  row.part(),
                  CostRow.logic(target, estimate.of(Alternative.EVENT_LIST)));
            })
        .toList();
  }

  /** A histogram of pulse heights, whose bars are whole steps of the converter wide. */
  static List<Bar> heights(List<Double> heights, double step) {
    return histogram(
        heights.stream()
            .collect(
                Collectors.groupingBy(
                    height -> Math.round(height / step), TreeMap::new, Collectors.counting())),
        MOST_BARS,
        steps -> Names.about((double) steps * step, 3));
  }

  /** Counts of whole numbers, in at most so many bars of one width. */
  static List<Bar> histogram(
      NavigableMap<Long, Long> counted, int bars, LongFunction<String> label) {
    if (counted.isEmpty()) {
      return List.of();
    }
    long least = counted.firstKey();
    long width = (counted.lastKey() - least) / bars + 1;
    long[] counts = new long[(int) ((counted.lastKey() - least) / width + 1)];
    counted.forEach((value, count) -> counts[(int) ((value - least) / width)] += count);
    long most = LongStream.of(counts).max().orElse(1);
    return IntStream.range(0, counts.length)
        .mapToObj(
            n ->
                new Bar(
                    "from " + label.apply(least + n * width),
                    Bar.percent(counts[n], most),
                    Names.format("%,d", counts[n]),
                    ""))
        .toList();
  }

  static List<Finding> findings(RunSummary summary, FrameLog frames) {
    return List.of(
        Finding.hardware(summary.verdict(), "this signal"),
        events(summary),
        decoder(summary.statuses(), frames.unflagged()));
  }

  private static Finding events(RunSummary summary) {
    Errors errors = summary.errors();
    String detail =
        Names.format(
            "%,d of %,d with the right time and code; %,d missed, %,d false.",
            errors.recovered(), errors.events(), errors.missed(), errors.falseEvents());
    if (!summary.exact()) {
      return new Finding(
          "bad",
          errors.missed() > 0 ? "Not every event came back" : "False events came back",
          detail);
    }
    return errors.events() == 0
        ? new Finding(
            "warn",
            "The signal has no events",
            "Every sample is below the threshold, so nothing had to be recovered.")
        : new Finding("good", "Every event came back", detail);
  }

  private static Finding decoder(StatusCounts statuses, long unflagged) {
    String detail =
        statuses
            + "."
            + (unflagged == 0
                ? ""
                : " Wrong without a doubtful status: " + Names.count(unflagged, "frame") + ".");
    if (statuses.doubtful() > 0) {
      return new Finding("warn", Names.count(statuses.doubtful(), "doubtful frame"), detail);
    }
    if (unflagged > 0) {
      return new Finding("warn", "The decoder did not see the loss", detail);
    }
    return statuses.of(Status.ESTIMATE) > 0
        ? new Finding(
            "warn",
            "Frames are estimates",
            detail + " An estimate makes no claim to be the only explanation.")
        : new Finding(
            "good",
            "Every frame is unique",
            detail + " No other events within the design's limits give the same registers.");
  }
}
