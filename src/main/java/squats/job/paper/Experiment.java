package squats.job.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import squats.io.results.Csv;
import squats.job.report.Chart;
import squats.util.Names;

/** A figure of measured errors, before it is measured. */
record Experiment(String name, String title, String caption, View view, List<Curve> curves) {
  /** What the axes show. */
  enum View {
    IN_RANGE,
    TOTAL,
    TRUE_EVENTS
  }

  /** One contender over several scenarios. */
  record Curve(String label, Contender contender, List<Scenario> scenarios) {}

  Figure figure(Results results) {
    StringBuilder csv =
        new StringBuilder(
            "curve,rate,bits,true_events,settings,frames,wrong_frames,in_range_mse,in_range_low,in_range_high,total_mse,total_low,total_high\n");
    List<Chart.Series> series = new ArrayList<>();
    for (Curve curve : curves) {
      List<Chart.Point> points = new ArrayList<>();
      for (Scenario scenario : curve.scenarios()) {
        results
            .find(curve.contender(), scenario)
            .ifPresent(
                found -> {
                  Measurement.Mse mse = view == View.TOTAL ? found.total() : found.inRange();
                  points.add(
                      new Chart.Point(
                          view == View.TRUE_EVENTS ? scenario.actual() : scenario.rate(),
                          mse.mean(),
                          mse.interval().low(),
                          mse.interval().high()));
                  csv.append(row(curve, scenario, found));
                });
      }
      series.add(
          new Chart.Series(
              curve.label(),
              curve.contender().register() ? Chart.Style.LINE : Chart.Style.DASHED,
              points));
    }
    return new Figure(
        name,
        caption,
        new Chart(
            title,
            new Chart.Axis(
                view == View.TRUE_EVENTS ? "true non-zero samples" : "rate (bits a sample)", false),
            new Chart.Axis(view == View.TOTAL ? "total MSE" : "in-range MSE", true),
            series),
        csv.toString());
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
        Stream.of(found.inRange(), found.total())
            .flatMap(mse -> Stream.of(mse.mean(), mse.interval().low(), mse.interval().high()))
            .map(value -> Names.format("%.4e", value));
    return Csv.row(Stream.concat(counts, errors).toArray());
  }
}
