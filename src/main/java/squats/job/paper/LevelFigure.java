package squats.job.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.io.results.Chart;
import squats.io.results.Csv;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Ladder;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.planner.LadderFit;
import squats.util.Names;
import squats.util.Progress;
import squats.util.SplitMix64;

/** The error that the converter alone makes, with the paper's even levels and with fitted ones. */
final class LevelFigure {
  static final String NAME = "levels";

  private static final Scenario SCENARIO = Scenario.of(100, 3).atRate(1);
  private static final List<Integer> BITS = List.of(3, 4, 5, 6, 7, 8);
  private static final int FRAMES = 200_000;
  private static final int TUNING_SAMPLES = 2_000_000;

  /** The converters, in the order of their curves. */
  private enum Levels {
    PAPER("even, over ±2"),
    WIDER("even, over the best range"),
    FITTED("fitted (Lloyd-Max)");

    private final String label;

    Levels(String label) {
      this.label = label;
    }
  }

  private LevelFigure() {}

  static Figure of(Effort effort, int threads, Progress progress) {
    SplitMix64 random = new SplitMix64(Effort.TUNING_SEED);
    double[] tuning =
        DoubleStream.generate(random::gaussian).limit(effort.frames(TUNING_SAMPLES)).toArray();
    StringBuilder csv =
        new StringBuilder(
            "curve,levels,register_bits,frames,wrong_frames,total_mse,total_low,total_high\n");
    List<Chart.Series> curves = new ArrayList<>();
    for (Levels levels : Levels.values()) {
      List<Chart.Point> points = new ArrayList<>();
      for (int bits : BITS) {
        progress.update(
            "comparing converters",
            (long) curves.size() * BITS.size() + points.size(),
            (long) Levels.values().length * BITS.size());
        Design paper = SCENARIO.design("syndrome", (1 << bits) - 2).orElseThrow();
        Design design = design(levels, paper, tuning);
        TrialCounts counts =
            new MonteCarlo(
                    Models.of(design), Kinds.decoding(design), Source.GAUSSIAN, SCENARIO.actual())
                .onFramesOf(paper)
                .run(effort.frames(FRAMES), threads, soFar -> true);
        Chart.Point point =
            new Chart.Point(
                bits,
                counts.errors().totalMse(),
                counts.totalMse().low(),
                counts.totalMse().high());
        points.add(point);
        csv.append(
            Csv.row(
                levels.label,
                design.adc().levels(),
                design.registerBits(),
                counts.frames(),
                counts.wrong(),
                Names.format("%.4e", point.y()),
                Names.format("%.4e", point.low()),
                Names.format("%.4e", point.high())));
      }
      curves.add(
          new Chart.Series(
              levels.label,
              levels == Levels.FITTED ? Chart.Style.LINE : Chart.Style.DASHED,
              points,
              OptionalInt.empty()));
    }
    double[] last =
        curves.stream().mapToDouble(curve -> curve.points().get(BITS.size() - 1).y()).toArray();
    return new Figure(
        NAME,
        Names.format(
            "At %d bits, the error is %.1e over ±2, %.1e over the best even range, and %.1e with fitted levels.",
            BITS.get(BITS.size() - 1), last[0], last[1], last[2]),
        "The same frames go through a syndrome register, which loses none of them, so the error is the converter's. The range and the levels were tuned on other samples. Each converter has an odd number of codes, with one for zero.",
        new Chart(
            "The floor that clipping sets, T = 100, k = 3",
            new Chart.Axis("bits of the converter", false),
            new Chart.Axis(Metric.TOTAL.label(), true),
            curves),
        csv.toString());
  }

  private static Design design(Levels levels, Design paper, double[] tuning) {
    return switch (levels) {
      case PAPER -> paper;
      case WIDER -> {
        double limit =
            new BrentOptimizer(1e-3, 1e-3)
                .optimize(
                    new MaxEval(100),
                    new UnivariateObjectiveFunction(
                        tried -> error(within(paper, tried).adc(), tuning)),
                    GoalType.MINIMIZE,
                    new SearchInterval(1, 6))
                .getPoint();
        yield within(paper, limit);
      }
      case FITTED -> {
        Ladder ladder = new LadderFit(tuning, 0).ladder(0, paper.adc().levels() + 1, 0);
        yield DesignRules.validate(
            paper
                .settings()
                .without(Key.RANGE)
                .with(Key.REFERENCES, ladder.references())
                .with(Key.VALUES, ladder.values()));
      }
    };
  }

  private static Design within(Design design, double limit) {
    return DesignRules.with(design, Key.RANGE, List.of(-limit, limit));
  }

  private static double error(Adc adc, double[] samples) {
    Quantizer quantizer = new Quantizer(adc);
    double[] values = adc.values();
    return DoubleStream.of(samples)
        .map(sample -> Math.pow(values[quantizer.code(sample)] - sample, 2))
        .sum();
  }
}
