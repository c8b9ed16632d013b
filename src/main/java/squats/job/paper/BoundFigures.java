package squats.job.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import squats.bounds.Bounds;
import squats.io.results.Csv;
import squats.job.report.Chart;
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
    return List.of(
        required(50),
        required(100),
        figure(
            "repetition",
            "Only k = 1 needs longer words to keep them distinct.",
            new Chart(
                "The repetition margin",
                new Chart.Axis("k", false),
                new Chart.Axis("ε′", false),
                List.of(new Chart.Series("ε′", Chart.Style.LINE, margins)))),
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
        "The rate grows with k and with the logarithm of l.",
        new Chart(
            "Sufficient rate, T = " + samples,
            LEVELS,
            new Chart.Axis("rate (bits a sample)", false),
            series));
  }

  private static Figure threshold() {
    int size = SENSORS * SAMPLES;
    List<Chart.Series> series = new ArrayList<>();
    for (int k : List.of(6, 12, 24, 36)) {
      series.add(
          series(
              "overall, k = " + k,
              Chart.Style.LINE,
              l -> Bounds.proposition2(size, k, l, 0) / size));
      series.add(
          series(
              "structured, k = " + k,
              Chart.Style.LINE,
              l ->
                  Bounds.proposition2Structured(
                          SENSORS, SAMPLES, PER_INSTANT, k / PER_INSTANT, l, 0)
                      / size));
      series.add(
          series(
              "Theorem 1, k = " + k,
              Chart.Style.DASHED,
              l -> Bounds.theorem1(size, k, l, 0) / size));
    }
    return figure(
        "threshold",
        "Proposition 2, with three events an instant for structured sparsity. Theorem 1 on all 900 samples uses no structure, and is still lower than both.",
        new Chart(
            "Rate threshold, ten sensors, T = 90",
            LEVELS,
            new Chart.Axis("rate (bits a sample)", true),
            series));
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

  private static Figure figure(String name, String caption, Chart chart) {
    StringBuilder csv = new StringBuilder(Csv.row("curve", chart.x().label(), chart.y().label()));
    chart
        .series()
        .forEach(
            series ->
                series
                    .points()
                    .forEach(
                        p ->
                            csv.append(
                                Csv.row(
                                    series.name(),
                                    Names.number(p.x()),
                                    Names.format("%.6f", p.y())))));
    return new Figure(name, caption, chart, csv.toString());
  }
}
