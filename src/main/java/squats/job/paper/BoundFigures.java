package squats.job.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.bounds.Bounds;
import squats.io.results.Chart;
import squats.io.results.Csv;
import squats.util.Names;

/** The figures that are computed and not simulated. All have a margin of 0. */
final class BoundFigures {
  private static final int SENSORS = 10;
  private static final int SAMPLES = 90;
  private static final int PER_INSTANT = 3;
  private static final Chart.Axis LEVELS = new Chart.Axis("l", true);

  private BoundFigures() {}

  static List<Figure> all() {
    List<Chart.Point> margins =
        IntStream.rangeClosed(1, 10)
            .mapToObj(k -> new Chart.Point(k, Bounds.repetitionMargin(k)))
            .toList();
    Chart.Series repetition = new Chart.Series("ε′", Chart.Style.LINE, margins);
    return List.of(
        required(50),
        required(100),
        figure(
            "repetition",
            margins.stream()
                .filter(p -> p.y() > 0)
                .map(p -> Names.number(p.x()))
                .collect(Collectors.joining(", ", "The margin is above 0 for k = ", ".")),
            "Calculated: the margin that keeps random codewords distinct.",
            new Chart(
                "The repetition margin",
                new Chart.Axis("k", false),
                new Chart.Axis("ε′", false),
                List.of(repetition)),
            List.of(repetition)),
        threshold());
  }

  private static Figure required(int samples) {
    List<Chart.Series> series = new ArrayList<>();
    for (int k : List.of(1, 2, 3, 5, 10)) {
      series.add(
          series(
              "Theorem 1, k = " + k,
              Chart.Style.LINE,
              l -> Bounds.theorem1(samples, k, l, 0) / samples));
    }
    series.add(
        series(
            "counting bound, k = 10",
            Chart.Style.DASHED,
            l -> Bounds.counting(samples, 10, l) / samples));
    return figure(
        "required-" + samples,
        "",
        "Calculated: the rate that the paper proves enough for long frames.",
        new Chart(
            "Sufficient rate, T = " + samples,
            LEVELS,
            new Chart.Axis("rate (bits a sample)", false),
            series),
        series);
  }

  private static Figure threshold() {
    List<List<Chart.Series>> groups =
        Stream.of(6, 12, 24, 36).map(BoundFigures::thresholds).toList();
    long lowest = groups.stream().filter(BoundFigures::lastIsLowest).count();
    return figure(
        "threshold",
        Names.format(
            "Theorem 1 is the lowest at every l for %d of the %d values of k in the CSV file.",
            lowest, groups.size()),
        "Calculated: Proposition 2 overall and with three events an instant, and Theorem 1 on all 900 samples, which uses no structure.",
        new Chart(
            "Rate threshold, ten sensors, T = 90",
            LEVELS,
            new Chart.Axis("rate (bits a sample)", true),
            Stream.of(groups.get(0), groups.get(groups.size() - 1)).flatMap(List::stream).toList()),
        groups.stream().flatMap(List::stream).toList());
  }

  private static List<Chart.Series> thresholds(int k) {
    int size = SENSORS * SAMPLES;
    return List.of(
        series(
            "overall, k = " + k, Chart.Style.LINE, l -> Bounds.proposition2(size, k, l, 0) / size),
        series(
            "structured, k = " + k,
            Chart.Style.LINE,
            l ->
                Bounds.proposition2Structured(SENSORS, SAMPLES, PER_INSTANT, k / PER_INSTANT, l, 0)
                    / size),
        series(
            "Theorem 1, k = " + k, Chart.Style.DASHED, l -> Bounds.theorem1(size, k, l, 0) / size));
  }

  private static boolean lastIsLowest(List<Chart.Series> group) {
    List<Chart.Point> last = group.get(group.size() - 1).points();
    return IntStream.range(0, last.size())
        .allMatch(n -> group.stream().allMatch(one -> last.get(n).y() <= one.points().get(n).y()));
  }

  private static Chart.Series series(String name, Chart.Style style, IntToDoubleFunction rate) {
    return new Chart.Series(
        name,
        style,
        IntStream.rangeClosed(1, 9)
            .map(bits -> 1 << bits)
            .mapToObj(l -> new Chart.Point(l, rate.applyAsDouble(l)))
            .toList());
  }

  /** The CSV file has {@code all} series, of which the chart may draw fewer. */
  private static Figure figure(
      String name, String finding, String caption, Chart chart, List<Chart.Series> all) {
    StringBuilder csv = new StringBuilder(Csv.row("curve", chart.x().label(), chart.y().label()));
    for (Chart.Series series : all) {
      for (Chart.Point p : series.points()) {
        csv.append(Csv.row(series.name(), Names.number(p.x()), Names.format("%.6f", p.y())));
      }
    }
    return new Figure(name, finding, caption, chart, csv.toString());
  }
}
