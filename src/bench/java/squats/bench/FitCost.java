package squats.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.devices.Devices;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Prices;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Synthesis;
import squats.hardware.cost.Target;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.BuildCache;
import squats.hardware.tools.Tool;
import squats.io.results.Chart;
import squats.io.safe.Scratch;
import squats.model.encode.Model;
import squats.model.stage.Feature;
import squats.testing.Designs;
import squats.util.Digest;
import squats.util.Names;

/** Fits the cost model's prices to Yosys on some designs, and measures its error on others. */
public final class FitCost {
  private static final int FITTED = 28;
  private static final int HELD_OUT = 20;
  private static final int FIRST_HELD_OUT = 1000;

  private record Sample(String pairs, Model model, Resources measured) {}

  private FitCost() {}

  /** Writes the prices and the plots, and prints the table of errors. */
  public static void main(String[] arguments) throws IOException {
    StringBuilder file =
        new StringBuilder(
            "# Written by scripts/fit-cost: LUTs, or square micrometres, for one of each feature.\n");
    List<Chart.Series> series = new ArrayList<>();
    System.out.println(
        "| Target | Designs | Flip-flops, worst | LUTs or area, median | LUTs or area, worst | Block RAMs, worst |\n|---|---|---|---|---|---|");
    for (Target target : Target.values()) {
      List<Sample> fitted = measure(target, 0, FITTED);
      Prices prices = fit(target, fitted);
      prices
          .each()
          .forEach(
              (feature, price) ->
                  file.append(
                      price > 0
                          ? Names.format("%s = %.4g%n", Prices.key(target, feature), price)
                          : ""));
      List<Sample> held = measure(target, FIRST_HELD_OUT, HELD_OUT);
      series.add(judge(target, prices, held));
      for (Sample sample :
          arguments.length > 0
              ? Stream.concat(fitted.stream(), held.stream()).toList()
              : List.<Sample>of()) {
        System.err.println(
            target
                + " "
                + Devices.serial(sample.model()).estimate(target, prices).total()
                + " "
                + sample.measured()
                + " "
                + sample.pairs());
      }
    }
    series.add(
        new Chart.Series(
            "estimate = measurement",
            Chart.Style.DASHED,
            List.of(new Chart.Point(10, 10), new Chart.Point(10_000, 10_000))));
    Files.writeString(Path.of("src/main/resources/squats/cost.properties"), file);
    Files.writeString(
        Path.of("docs/img/cost-accuracy.svg"),
        new Chart(
                "The cost model on designs outside the fit",
                new Chart.Axis("measured by " + Tool.YOSYS.version(), true),
                new Chart.Axis("estimated", true),
                series)
            .svg());
  }

  private static Chart.Series judge(Target target, Prices prices, List<Sample> samples) {
    double unit = target == Target.ASIC ? Target.GATE_AREA : 1;
    List<Chart.Point> points = new ArrayList<>();
    double flipFlops = 0;
    long rams = 0;
    for (Sample sample : samples) {
      Resources estimate = Devices.serial(sample.model()).estimate(target, prices).total();
      points.add(new Chart.Point(sample.measured().logic() / unit, estimate.logic() / unit));
      flipFlops =
          Math.max(
              flipFlops,
              Math.abs((double) estimate.flipFlops() / sample.measured().flipFlops() - 1));
      rams = Math.max(rams, Math.abs(estimate.blockRams() - sample.measured().blockRams()));
    }
    double[] errors =
        points.stream().mapToDouble(p -> 100 * Math.abs(p.y() / p.x() - 1)).sorted().toArray();
    System.out.println(
        Names.format(
            "| `%s` | %d | %.1f%% | %.1f%% | %.1f%% | off by %d |",
            Names.of(target),
            samples.size(),
            100 * flipFlops,
            (errors[errors.length / 2] + errors[(errors.length - 1) / 2]) / 2,
            errors[errors.length - 1],
            rams));
    return new Chart.Series(
        Names.of(target) + (target == Target.ASIC ? ", gate equivalents" : ", LUTs"),
        Chart.Style.POINTS,
        points);
  }

  /** Least squares on relative errors with no negative price, by coordinate descent. */
  private static Prices fit(Target target, List<Sample> samples) {
    Feature[] features = Feature.values();
    double[][] shares =
        samples.stream()
            .map(
                sample -> {
                  Counts counts = Devices.serial(sample.model()).counts(target);
                  return Stream.of(features)
                      .mapToDouble(f -> counts.count(f) / sample.measured().logic())
                      .toArray();
                })
            .toArray(double[][]::new);
    double[] prices = new double[features.length];
    double[] residuals = new double[shares.length];
    Arrays.fill(residuals, 1);
    for (int step = 0; step < 100_000; step++) {
      int f = step % features.length;
      double norm = Stream.of(shares).mapToDouble(row -> row[f] * row[f]).sum();
      double change =
          norm == 0
              ? 0
              : Math.max(
                  -prices[f],
                  IntStream.range(0, shares.length)
                          .mapToDouble(i -> shares[i][f] * residuals[i])
                          .sum()
                      / norm);
      prices[f] += change;
      Arrays.setAll(residuals, i -> residuals[i] - change * shares[i][f]);
    }
    Map<Feature, Double> each = new EnumMap<>(Feature.class);
    Stream.of(features).forEach(f -> each.put(f, prices[f.ordinal()]));
    return new Prices(each);
  }

  private static List<Sample> measure(Target target, int first, int count) {
    return Stream.of(
            IntStream.range(first, first + count).mapToObj(n -> CostSamples.pairs(n, target)),
            IntStream.range(first, first + count / 2)
                .mapToObj(n -> CostSamples.withOptions(n, target)),
            IntStream.range(first, first + count / 2).mapToObj(CostSamples::withPulses))
        .flatMap(designs -> designs)
        .toList()
        .parallelStream()
        .map(pairs -> measure(target, pairs))
        .toList();
  }

  /**
   * Results are cached by the RTL's content, less its comments, so a small change of a template is
   * quick to refit.
   */
  private static Sample measure(Target target, String pairs) {
    Model model = Designs.model(pairs);
    try (Scratch scratch = Scratch.create()) {
      RtlFiles rtl = RtlFiles.generate(Devices.serial(model).top(), scratch);
      Digest key =
          new Digest().add(Tool.YOSYS.version() + target.synthesis() + model.fingerprint());
      rtl.sources().values().forEach(text -> key.add(text.replaceAll("//.*|\\s", "")));
      String[] figures =
          Files.readString(
                  BuildCache.get(
                      "cost-" + key.hex(),
                      work -> {
                        Synthesis synthesis = new Synthesis(work, Duration.ofMinutes(20));
                        Resources r =
                            target == Target.ASIC
                                ? synthesis.asic(rtl, Synthesis.OSU_LIBERTY)
                                : synthesis.fpga(rtl, target);
                        return work.write(
                            "figures", r.logic() + " " + r.flipFlops() + " " + r.blockRams());
                      }))
              .split(" ");
      return new Sample(
          pairs,
          model,
          new Resources(
              Double.parseDouble(figures[0]),
              Long.parseLong(figures[1]),
              Long.parseLong(figures[2])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
