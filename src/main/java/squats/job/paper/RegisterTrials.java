package squats.job.paper;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.model.decode.Decoder;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.design.Design;
import squats.model.family.Kinds;
import squats.model.family.Models;

/** Chooses l for a register on the tuning frames, and measures it on others. */
final class RegisterTrials {
  /** Even, so that the levels are symmetric, and about a factor of 1.4 apart. */
  private static final List<Integer> LADDER =
      List.of(
          2, 4, 6, 10, 14, 22, 30, 46, 62, 90, 126, 180, 254, 362, 510, 722, 1022, 1446, 2046, 2894,
          4094);

  static final int NOISY_LEVELS = 22;
  private static final long BUDGET = 400_000;

  /**
   * Rounding error falls with l squared and decoding error grows with l, so their sum is least at
   * this multiple of the first.
   */
  private static final double BALANCE = 3;

  private final Effort effort;
  private final Map<Scenario, Optional<Design>> paperDesigns = new ConcurrentHashMap<>();

  RegisterTrials(Effort effort) {
    this.effort = effort;
  }

  /** Empty if the bits are too few for any such codebook. */
  Optional<Measurement> measure(Contender contender, Scenario scenario) {
    int frames = effort.frames(frames(contender, scenario));
    return choose(contender, scenario.expected())
        .map(
            design -> {
              TrialCounts counts =
                  trials(design, decoder(contender, design), scenario, Effort.REPORT_SEED)
                      .run(frames);
              return new Measurement(
                  "l = " + design.adc().levels(),
                  counts.frames(),
                  OptionalLong.of(counts.wrong()),
                  new Measurement.Mse(counts.errors().inRangeMse(), counts.inRangeMse()),
                  new Measurement.Mse(counts.errors().totalMse(), counts.totalMse()));
            });
  }

  /** The points that the paper quotes get the most, and slow decoding the fewest. */
  private static int frames(Contender contender, Scenario scenario) {
    Scenario first = Scenario.of(100, 3);
    if ((contender == Contender.PAPER_ML || contender == Contender.CONSTANT_WEIGHT)
        && List.of(first.atRate(0.5), first.atRate(1)).contains(scenario)) {
      return 30_000;
    }
    if (scenario.noisy()) {
      boolean quoted =
          Experiments.QUOTED_NOISY.contains(scenario)
              && (contender == Contender.TUNED_ML || contender == Contender.CONSTANT_WEIGHT);
      return quoted ? 3000 : 1200;
    }
    return scenario.actual() > 3 ? 1500 : 9000;
  }

  private Optional<Design> choose(Contender contender, Scenario scenario) {
    return switch (contender) {
      case PAPER_ML, PAPER_COMA -> paperDesigns.computeIfAbsent(scenario, this::bestOfFourMargins);
      case PROPOSITION_COMA ->
          scenario.design("bernoulli", Math.min(mostLevels(scenario), scenario.levels(Math.E - 1)));
      case CONSTANT_WEIGHT -> bisect(contender, "constant-weight", scenario);
      case HASHED -> bisect(contender, "hashed", scenario);
      // It never errs, so the finest converter that fits is the best.
      case SYNDROME ->
          LADDER.stream()
              .flatMap(levels -> scenario.design("syndrome", levels).stream())
              .reduce((coarser, finer) -> finer);
      default -> bisect(contender, "bernoulli", scenario);
    };
  }

  /** The paper's rule: the best of four margins from 0.8 to 1.3. */
  private Optional<Design> bestOfFourMargins(Scenario scenario) {
    List<Design> designs =
        IntStream.range(0, 4)
            .map(n -> Math.min(mostLevels(scenario), scenario.levels(1.3 - n * 0.5 / 3)))
            .distinct()
            .mapToObj(levels -> scenario.design("bernoulli", levels))
            .flatMap(Optional::stream)
            .toList();
    Optional<Design> best = designs.stream().findFirst();
    double least = Double.POSITIVE_INFINITY;
    for (Design design : designs.size() > 1 ? designs : List.<Design>of()) {
      double error = tuningError(Contender.PAPER_ML, design, scenario, least);
      if (error < least) {
        least = error;
        best = Optional.of(design);
      }
    }
    return best;
  }

  /**
   * Bisects the ladder for the l at which the two errors balance, and keeps the best that it meets.
   */
  private Optional<Design> bisect(Contender contender, String kind, Scenario scenario) {
    int most = Math.min(mostLevels(scenario), scenario.levels(0.2));
    List<Design> designs =
        LADDER.stream()
            .filter(levels -> levels <= most)
            .flatMap(levels -> scenario.design(kind, levels).stream())
            .toList();
    Optional<Design> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    int low = 0;
    int high = designs.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Design design = designs.get(middle);
      double balanced =
          BALANCE * Math.pow(design.adc().step(), 2) / 12 * scenario.actual() / scenario.size();
      double error = tuningError(contender, design, scenario, balanced);
      if (error < least) {
        least = error;
        best = Optional.of(design);
      }
      if (error < balanced) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return best;
  }

  /** The in-range error; the run ends early once it is sure to pass {@code enough}. */
  private double tuningError(Contender contender, Design design, Scenario scenario, double enough) {
    int frames = effort.frames(Math.min(10_000, frames(contender, scenario) * 2 / 3));
    return trials(design, decoder(contender, design), scenario, Effort.TUNING_SEED)
        .run(
            frames,
            1,
            counts -> counts.errors().inRangeSquaredError() <= enough * frames * scenario.size())
        .errors()
        .inRangeMse();
  }

  private int mostLevels(Scenario scenario) {
    int most =
        Math.min(
            scenario.noisy() ? NOISY_LEVELS : Collections.max(LADDER),
            effort.codewords() / scenario.size());
    return most - most % 2;
  }

  private static MonteCarlo trials(Design design, Decoder decoder, Scenario scenario, long seed) {
    return new MonteCarlo(
        Models.of(design),
        new Decoding(decoder, scenario.noisy() ? 10 * BUDGET : BUDGET, seed),
        Source.GAUSSIAN,
        scenario.actual());
  }

  private static Decoder decoder(Contender contender, Design design) {
    return switch (contender) {
      case PAPER_COMA, PROPOSITION_COMA, TUNED_COMA -> Decoders.COMA;
      case NOISY_COMA -> Decoders.NOISY_COMA;
      default -> Kinds.decoding(design).decoder();
    };
  }
}
