package squats.paper;

import java.util.ArrayList;
import java.util.List;
import squats.base.Names;
import squats.report.Chart;

/** A figure of measured errors, before it is measured. */
record Experiment(String name, String title, String caption, View view, List<Curve> curves) {
  /** What the axes show. */
  enum View {
    IN_RANGE,
    TOTAL,
    TRUE_EVENTS
  }

  /** One method over several scenarios. */
  record Curve(String label, Method method, List<Scenario> scenarios) {}

  Figure figure(Results results) {
    StringBuilder csv =
        new StringBuilder(
            "curve,rate,bits,true_events,settings,frames,wrong_frames,in_range_mse,in_range_low,in_range_high,total_mse,total_low,total_high\n");
    List<Chart.Series> series = new ArrayList<>();
    for (Curve curve : curves) {
      List<Chart.Point> points = new ArrayList<>();
      for (Scenario scenario : curve.scenarios()) {
        results
            .find(curve.method(), scenario)
            .ifPresent(
                found -> {
                  Measurement.Mse mse = view == View.TOTAL ? found.total() : found.inRange();
                  points.add(
                      new Chart.Point(
                          view == View.TRUE_EVENTS ? scenario.actual() : scenario.rate(),
                          mse.mean(),
                          mse.interval().low(),
                          mse.interval().high()));
                  csv.append(
                      Names.format(
                          "\"%s\",%s,%d,%d,\"%s\",%d,%s,%s,%s\n",
                          curve.label(),
                          Names.number(scenario.rate()),
                          scenario.bits(),
                          scenario.actual(),
                          found.settings(),
                          found.frames(),
                          found.wrong().isPresent() ? Long.toString(found.wrong().getAsLong()) : "",
                          cells(found.inRange()),
                          cells(found.total())));
                });
      }
      series.add(
          new Chart.Series(
              curve.label(),
              curve.method().register() ? Chart.Style.LINE : Chart.Style.DASHED,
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

  private static String cells(Measurement.Mse mse) {
    return Names.format("%.4e,%.4e,%.4e", mse.mean(), mse.interval().low(), mse.interval().high());
  }
}
