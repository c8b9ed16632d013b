package squats.job.paper;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.io.results.Chart;
import squats.io.results.Csv;
import squats.util.Names;

/** A figure of measured errors, before it is measured. Only the CSV file has every curve. */
record Experiment(String name, String title, String caption, View view, List<Curve> curves) {
  /** The chart draws this many curves, from the first. */
  static final int DRAWN = 6;

  /** What the axes show. */
  enum View {
    IN_RANGE,
    TOTAL,
    TRUE_EVENTS
  }

  /** One contender over several scenarios; {@code colour} is a place in the charts' palette. */
  record Curve(String label, int colour, Contender contender, List<Scenario> scenarios) {
    Curve(Contender contender, List<Scenario> scenarios) {
      this(contender.label(), contender.colour(), contender, scenarios);
    }
  }

  private record Entry(Curve curve, double x, Reading error) {}

  Figure figure(Measurements results) {
    StringBuilder csv =
        new StringBuilder(
            "curve,rate,bits,true_events,settings,frames,wrong_frames,in_range_mse,in_range_low,in_range_high,total_mse,total_low,total_high\n");
    for (Curve curve : curves) {
      for (Scenario scenario : curve.scenarios()) {
        results
            .find(curve.contender(), scenario)
            .ifPresent(found -> csv.append(row(curve, scenario, found)));
      }
    }
    List<Curve> drawn = curves.stream().limit(DRAWN).toList();
    return new Figure(
        name,
        finding(drawn.stream().flatMap(curve -> entries(curve, results)).toList()),
        caption,
        new Chart(
            title,
            new Chart.Axis(
                view == View.TRUE_EVENTS ? "true non-zero samples" : "rate (bits a sample)", false),
            new Chart.Axis(metric().label(), true),
            drawn.stream().map(curve -> series(curve, results)).toList()),
        csv.toString());
  }

  private Metric metric() {
    return view == View.TOTAL ? Metric.TOTAL : Metric.IN_RANGE;
  }

  private Stream<Entry> entries(Curve curve, Measurements results) {
    return curve.scenarios().stream()
        .flatMap(
            s ->
                results.read(metric(), curve.contender(), s).stream()
                    .map(
                        error ->
                            new Entry(
                                curve, view == View.TRUE_EVENTS ? s.actual() : s.rate(), error)));
  }

  private Chart.Series series(Curve curve, Measurements results) {
    return new Chart.Series(
        curve.label(),
        curve.contender().register() ? Chart.Style.LINE : Chart.Style.DASHED,
        entries(curve, results)
            .map(e -> new Chart.Point(e.x(), e.error().value(), e.error().low(), e.error().high()))
            .toList(),
        OptionalInt.of(curve.colour()));
  }

  /** Sets the best register against the best alternative, wherever the chart has both. */
  private String finding(List<Entry> entries) {
    Standings standings = new Standings();
    new TreeMap<>(entries.stream().collect(Collectors.groupingBy(Entry::x)))
        .forEach(
            (x, here) -> {
              Map<Boolean, List<Entry>> sides =
                  here.stream()
                      .collect(Collectors.partitioningBy(e -> e.curve().contender().register()));
              List<Entry> registers = sides.getOrDefault(true, List.of());
              List<Entry> alternatives = sides.getOrDefault(false, List.of());
              if (!registers.isEmpty() && !alternatives.isEmpty()) {
                Entry best =
                    Collections.min(
                        alternatives, Comparator.comparingDouble(e -> e.error().value()));
                standings.add(
                    Names.number(x),
                    "a register",
                    Reading.least(registers.stream().map(Entry::error).toList()),
                    best.curve().label(),
                    Reading.least(alternatives.stream().map(Entry::error).toList()));
              }
            });
    return Names.format(
        "Ahead, by %s: %s.", view == View.TRUE_EVENTS ? "events" : "rate", standings.text());
  }

  private static String row(Curve curve, Scenario scenario, Measurement found) {
    Stream<Object> counts =
        Stream.of(
            curve.label(),
            Names.number(scenario.rate()),
            scenario.bits(),
            scenario.actual(),
            found.settings(),
            found.frames(),
            found.wrong().isPresent() ? Long.toString(found.wrong().getAsLong()) : "");
    Stream<String> errors =
        Stream.of(Metric.IN_RANGE, Metric.TOTAL)
            .map(metric -> metric.read(curve.contender(), scenario, found))
            .flatMap(mse -> Stream.of(mse.value(), mse.low(), mse.high()))
            .map(value -> Names.format("%.4e", value));
    return Csv.row(Stream.concat(counts, errors).toArray());
  }
}
