package squats.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.hardware.cost.Prices;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.hardware.tools.Tool;
import squats.io.results.Chart;
import squats.util.Names;

/** Fits the cost model's prices to Yosys on some designs, and measures its error on others. */
public final class FitCost {
  /**
   * All designs up to the first number set the prices, and up to the second those of the rarer
   * sorts.
   */
  private static final int ALL_SORTS = 120;

  private static final int RARER_SORTS = 320;

  private static final int HELD_OUT = 40;
  private static final int FIRST_HELD_OUT = 2000;

  /** An error of so many LUTs, or of their area, is small in any design. */
  private static final int FEW_LUTS = 20;

  private record Pair(CostPoint point, Resources estimate) {
    double off() {
      return Math.abs(estimate.logic() - point.measured().logic());
    }

    double percent() {
      return 100 * off() / point.measured().logic();
    }
  }

  private FitCost() {}

  /**
   * Writes the prices and the plot, and prints the table of errors. With {@code --judge} it only
   * prints that, for the packaged prices. {@code --plot} then draws them, and {@code --each} lists
   * the designs.
   */
  public static void main(String[] arguments) throws IOException {
    boolean fits = !List.of(arguments).contains("--judge");
    List<Prices> prices =
        Stream.of(Target.values())
            .map(target -> fits ? PriceFit.of(target, points(target, fitted())) : Prices.of(target))
            .toList();
    List<Chart.Series> series = new ArrayList<>();
    System.out.println(
        Tool.YOSYS.version() + ", " + HELD_OUT + " designs that took no part in the fit\n");
    System.out.println(
        "| Target | Logic, median | Logic, worst | Over 15% | Flip-flops, worst | Block RAMs wrong | Outside the range |\n|---|---|---|---|---|---|---|");
    for (Prices its : prices) {
      List<Pair> pairs =
          points(its.target(), IntStream.range(FIRST_HELD_OUT, FIRST_HELD_OUT + HELD_OUT)).stream()
              .map(point -> new Pair(point, point.counts().total(its)))
              .toList();
      System.out.println(row(its.target(), pairs));
      series.add(series(its.target(), pairs));
      if (List.of(arguments).contains("--each")) {
        pairs.forEach(
            pair ->
                System.err.println(
                    Names.format(
                        "%s %.1f%% %s for %s: %s",
                        its.target(),
                        pair.percent(),
                        pair.estimate(),
                        pair.point().measured(),
                        CostSamples.pairs(pair.point().number(), its.target()))));
      }
    }
    if (fits) {
      Files.writeString(Path.of("src/main/resources/squats/cost.properties"), file(prices));
    }
    if (fits || List.of(arguments).contains("--plot")) {
      series.add(
          new Chart.Series(
              "estimate = measurement",
              Chart.Style.DASHED,
              List.of(new Chart.Point(30, 30), new Chart.Point(150_000, 150_000))));
      Files.writeString(
          Path.of("docs/img/cost-accuracy.svg"),
          new Chart(
                  "The cost model on designs outside the fit",
                  new Chart.Axis("measured by " + Tool.YOSYS.version(), true),
                  new Chart.Axis("estimated", true),
                  series)
              .svg());
    }
  }

  /**
   * The numbers of the designs that set the prices. Arrays, lanes and tables in logic vary the
   * most.
   */
  public static IntStream fitted() {
    return IntStream.range(0, RARER_SORTS)
        .filter(
            number ->
                number < ALL_SORTS
                    || CostSamples.pairs(number, Target.ICE40)
                        .matches(".*(columns=|lanes=|rom=case).*"));
  }

  private static List<CostPoint> points(Target target, IntStream numbers) {
    return numbers.boxed().toList().stream()
        .parallel()
        .map(number -> CostPoint.of(number, target))
        .toList();
  }

  private static String file(List<Prices> prices) {
    return prices.stream()
        .flatMap(its -> its.each().keySet().stream())
        .distinct()
        .sorted()
        .map(
            piece ->
                prices.stream()
                    .map(its -> its.of(piece))
                    .map(price -> Names.format("%.3f/%.0f", price.logic(), Math.ceil(price.most())))
                    .collect(Collectors.joining(" ", piece + " = ", "\n")))
        .collect(
            Collectors.joining(
                "",
                "# Written by scripts/fit-cost. For ice40, ecp5, xilinx7 and asic: the LUTs or square micrometres\n# of one piece, and the most of it in a fitted design.\n",
                ""));
  }

  private static String row(Target target, List<Pair> pairs) {
    double[] errors = pairs.stream().mapToDouble(Pair::percent).sorted().toArray();
    double[] large =
        pairs.stream()
            .filter(pair -> pair.off() > FEW_LUTS * target.lutArea())
            .mapToDouble(Pair::percent)
            .toArray();
    return Names.format(
        "| `%s` | %.1f%% | %.1f%% | %d | %.1f%% | %d | %d |",
        Names.of(target),
        (errors[errors.length / 2] + errors[(errors.length - 1) / 2]) / 2,
        DoubleStream.of(large).max().orElse(0),
        DoubleStream.of(large).filter(percent -> percent > 15).count(),
        pairs.stream()
            .mapToDouble(
                pair ->
                    100
                        * Math.abs(
                            (double) pair.estimate().flipFlops()
                                    / pair.point().measured().flipFlops()
                                - 1))
            .max()
            .orElseThrow(),
        pairs.stream()
            .filter(pair -> pair.estimate().blockRams() != pair.point().measured().blockRams())
            .count(),
        pairs.stream().filter(pair -> pair.estimate().extrapolated()).count());
  }

  private static Chart.Series series(Target target, List<Pair> pairs) {
    double unit = target == Target.ASIC ? Target.GATE_AREA : 1;
    return new Chart.Series(
        Names.of(target) + (target == Target.ASIC ? ", gate equivalents" : ", LUTs"),
        Chart.Style.POINTS,
        pairs.stream()
            .map(
                pair ->
                    new Chart.Point(
                        pair.point().measured().logic() / unit, pair.estimate().logic() / unit))
            .toList());
  }
}
