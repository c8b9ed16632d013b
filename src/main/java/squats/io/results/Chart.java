package squats.io.results;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.io.template.Templates;
import squats.util.Names;

/** A chart of points and lines, as SVG. Axes are linear or logarithmic, and fit the data. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#7f7f7f",
          "#882255", "#999933", "#332288", "#44aa99");
  private static final int WIDTH = 520;
  private static final int LEFT = 66;
  private static final int RIGHT = 500;
  private static final int TOP = 36;
  private static final int BOTTOM = 330;

  /** The legend is below the plot, in two columns, so that a narrow screen can show both. */
  private static final int LEGEND = BOTTOM + 60;

  private static final int LEGEND_ROW = 19;

  /**
   * An axis. A logarithmic one leaves out points that are not above 0; if such a point's interval
   * reaches above 0, a triangle marks its top.
   */
  public record Axis(String label, boolean logarithmic) {}

  /** A point, with an interval around its y. */
  public record Point(double x, double y, double low, double high) {
    public Point(double x, double y) {
      this(x, y, y, y);
    }
  }

  /** How a series is drawn. */
  public enum Style {
    POINTS,
    LINE,
    DASHED
  }

  /** Points under one name. Without a place in the palette, a series takes that of its number. */
  public record Series(String name, Style style, List<Point> points, OptionalInt colour) {
    public Series(String name, Style style, List<Point> points) {
      this(name, style, points, OptionalInt.empty());
    }
  }

  /** A label at a position on an axis. */
  public record Tick(String position, String label) {}

  /** A series in pixels. */
  public record Drawn(
      String name,
      String colour,
      String dashes,
      String line,
      String marks,
      String bars,
      String limits,
      int legendX,
      int legendY) {}

  /** The picture. */
  public String svg() {
    List<Point> all = series.stream().flatMap(this::shown).toList();
    Scale across = Scale.of(x, all.stream().mapToDouble(Point::x), LEFT, RIGHT);
    Scale up =
        Scale.of(
            y,
            all.stream()
                .flatMapToDouble(p -> DoubleStream.of(onAxis(p) ? p.y() : p.high(), p.high())),
            BOTTOM,
            TOP);
    return Templates.render(
        "report/chart.svg",
        Map.of(
            "chart", this,
            "xTicks", across.ticks(),
            "yTicks", up.ticks(),
            "drawn", IntStream.range(0, series.size()).mapToObj(n -> draw(n, across, up)).toList(),
            "width", WIDTH,
            "height", LEGEND + LEGEND_ROW * legendRows() - 6,
            "left", LEFT,
            "right", RIGHT,
            "top", TOP,
            "bottom", BOTTOM));
  }

  private Drawn draw(int number, Scale across, Scale up) {
    Series one = series.get(number);
    int legendX = 4 + number / legendRows() * (WIDTH / 2);
    int legendY = LEGEND + number % legendRows() * LEGEND_ROW;
    boolean joined = one.style() != Style.POINTS;
    boolean marked =
        one.style() != Style.DASHED || one.points().stream().anyMatch(p -> p.low() < p.high());
    StringBuilder line = new StringBuilder(joined ? "M" + legendX + " " + legendY + "h24" : "");
    StringBuilder marks =
        new StringBuilder(marked ? "M" + (legendX + 12) + " " + legendY + "h0" : "");
    StringBuilder bars = new StringBuilder();
    StringBuilder limits = new StringBuilder();
    boolean penDown = false;
    for (Point p : shown(one).toList()) {
      String column = across.pixel(p.x()) + " ";
      if (onAxis(p)) {
        String at = column + up.pixel(p.y());
        line.append(joined ? (penDown ? "L" : "M") + at : "");
        marks.append(marked ? "M" + at + "h0" : "");
        bars.append(
            p.low() < p.high() ? "M" + column + up.pixel(p.low()) + "V" + up.pixel(p.high()) : "");
      } else {
        limits.append("M" + column + up.pixel(p.high()) + "h5l-5 8l-5-8z");
      }
      penDown = onAxis(p);
    }
    return new Drawn(
        one.name(),
        COLOURS.get(one.colour().orElse(number) % COLOURS.size()),
        one.style() == Style.DASHED ? "6 4" : "none",
        line.toString(),
        marks.toString(),
        bars.toString(),
        limits.toString(),
        legendX,
        legendY);
  }

  private int legendRows() {
    return (series.size() + 1) / 2;
  }

  private boolean onAxis(Point point) {
    return !y.logarithmic() || point.y() > 0;
  }

  private Stream<Point> shown(Series one) {
    return one.points().stream()
        .filter(
            p ->
                Double.isFinite(p.y())
                    && (!x.logarithmic() || p.x() > 0)
                    && (onAxis(p) || p.high() > 0));
  }

  /** From values, or their logarithms, to pixels; both ends are on ticks. */
  private record Scale(
      boolean logarithmic, double low, double high, double step, int from, int to) {
    static Scale of(Axis axis, DoubleStream values, int from, int to) {
      DoubleSummaryStatistics range =
          values.map(v -> axis.logarithmic() ? Math.log10(v) : v).summaryStatistics();
      double min = range.getCount() == 0 ? 0 : range.getMin();
      double max = range.getMax() > min ? range.getMax() : min + 1;
      double unit = Math.pow(10, Math.floor(Math.log10((max - min) / 8)));
      double step =
          axis.logarithmic()
              ? Math.ceil((max - min) / 10)
              : DoubleStream.of(1, 2, 5, 10)
                  .map(m -> m * unit)
                  .filter(s -> (max - min) / s <= 8)
                  .findFirst()
                  .orElse(unit);
      return new Scale(
          axis.logarithmic(),
          Math.floor(min / step + 1e-9) * step,
          Math.ceil(max / step - 1e-9) * step,
          step,
          from,
          to);
    }

    String pixel(double value) {
      return place(
          Math.max(low, logarithmic ? Math.log10(Math.max(value, Double.MIN_VALUE)) : value));
    }

    List<Tick> ticks() {
      return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
          .mapToDouble(n -> low + n * step)
          .mapToObj(t -> new Tick(place(t), label(t)))
          .toList();
    }

    private String place(double scaled) {
      return Names.format("%.1f", from + (to - from) * (scaled - low) / (high - low));
    }

    private String label(double tick) {
      if (logarithmic && (tick < -2 || tick > 4)) {
        return "1e" + Math.round(tick);
      }
      return Names.number(Math.rint((logarithmic ? Math.pow(10, tick) : tick) * 1e9) / 1e9 + 0.0);
    }
  }
}
