package squats.report;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import squats.design.Design;
import squats.design.Names;
import squats.render.Templates;

/** The HTML page of a run. */
public final class Report {
  private static final int HEIGHT = 300;

  private Report() {}

  /** The page, with a plot of the input and the recovered events. */
  public static String render(
      Design design, String signalName, RunSummary summary, Envelope input, Envelope recovered) {
    double low = Math.min(design.adc().baseline(), DoubleStream.of(input.low()).min().orElse(0));
    double high =
        Math.max(low + design.adc().step(), DoubleStream.of(input.high()).max().orElse(0));
    DoubleUnaryOperator y = value -> HEIGHT * (high - value) / (high - low);
    StringBuilder band = new StringBuilder();
    StringBuilder dots = new StringBuilder();
    for (int n = 0; n < input.low().length; n++) {
      band.append(
          Names.format(
              "M%d %.1fV%.1f",
              n, y.applyAsDouble(input.low()[n]), y.applyAsDouble(input.high()[n])));
      for (double value : new double[] {recovered.low()[n], recovered.high()[n]}) {
        if (!Double.isNaN(value)) {
          dots.append(Names.format("M%d %.1fh0", n, y.applyAsDouble(value)));
        }
      }
    }
    return Templates.render(
        "report/report.html",
        Map.of(
            "name",
            design.name(),
            "signal",
            signalName,
            "lines",
            summary.lines(),
            "band",
            band,
            "dots",
            dots,
            "width",
            input.low().length,
            "low",
            Names.number(low),
            "high",
            Names.number(high)));
  }
}
