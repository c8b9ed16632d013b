package squats.job.paper;

import static squats.job.paper.Contender.CODED_LIST;
import static squats.job.paper.Contender.CONSTANT_WEIGHT;
import static squats.job.paper.Contender.EVENT_LIST;
import static squats.job.paper.Contender.FISTA;
import static squats.job.paper.Contender.HASHED;
import static squats.job.paper.Contender.NOISY_COMA;
import static squats.job.paper.Contender.PAPER_COMA;
import static squats.job.paper.Contender.PAPER_ML;
import static squats.job.paper.Contender.PROPOSITION_COMA;
import static squats.job.paper.Contender.QIHT;
import static squats.job.paper.Contender.SCALAR;
import static squats.job.paper.Contender.SCALED_FISTA;
import static squats.job.paper.Contender.SCALED_QIHT;
import static squats.job.paper.Contender.SHARED_FISTA;
import static squats.job.paper.Contender.SYNDROME;
import static squats.job.paper.Contender.TUNED_COMA;
import static squats.job.paper.Contender.TUNED_ML;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import squats.job.paper.Experiment.Curve;
import squats.job.paper.Experiment.View;
import squats.util.Names;

/**
 * The paper's simulations. A quick study keeps a few points of each, among them all that the paper
 * quotes.
 */
final class Experiments {
  /** Where the paper reports an MSE of 1e-3 under noise. */
  static final List<Scenario> QUOTED_NOISY =
      List.of(
          Scenario.of(50, 2).withNoise(0.1, 0.1).atRate(1.6),
          Scenario.of(50, 2).withNoise(0.4, 0.1).atRate(6));

  private static final int SCATTERED_COLOUR = 8;
  private static final int ROOMY_COLOUR = 5;

  final List<Scenario> first;
  final List<Scenario> second;
  final List<Scenario> lightNoise;
  final List<Scenario> heavyNoise;
  final List<Scenario> network;
  private final boolean quick;

  Experiments(Effort effort) {
    quick = effort.quick();
    first = sweep(Scenario.of(100, 3), List.of(0.5, 0.8, 1.0, 1.2), 0.3, 0.4, 0.6, 0.7);
    second = sweep(Scenario.of(50, 2), List.of(0.7, 0.8, 1.6), 0.5, 0.6, 1.0, 1.2, 1.4);
    lightNoise = sweep(Scenario.of(50, 2).withNoise(0.1, 0.1), List.of(1.0, 1.6), 1.3, 2.0, 3.0);
    heavyNoise = sweep(Scenario.of(50, 2).withNoise(0.4, 0.1), List.of(3.0, 6.0), 2.0, 4.5, 8.0);
    network = sweep(Scenario.of(100, 3).withSensors(10), List.of(0.06, 0.12), 0.08, 0.1);
  }

  List<Experiment> all() {
    Contender[] single = {
      PAPER_ML,
      HASHED,
      SYNDROME,
      EVENT_LIST,
      QIHT,
      SCALED_FISTA,
      CONSTANT_WEIGHT,
      FISTA,
      SCALED_QIHT,
      PAPER_COMA,
      TUNED_COMA,
      SCALAR
    };
    Contender[] coma = {
      PROPOSITION_COMA, TUNED_COMA, HASHED, EVENT_LIST, QIHT, SCALED_FISTA, FISTA, SCALAR
    };
    Scenario designed = Scenario.of(100, 3).atRate(0.78);
    return List.of(
        new Experiment(
            "rate-100",
            "Clean link, T = 100, k = 3",
            "No scheme has a converter of more than 12 bits, which sets a floor.",
            View.IN_RANGE,
            curves(first, single)),
        noise("noise-light", lightNoise),
        noise("noise-heavy", heavyNoise),
        new Experiment(
            "rate-100-total",
            "Clean link, T = 100, k = 3, with clipping",
            "The first figure's trials, against the unclipped input. No scheme that clips at ±2 gets below 3.5e-4 on average; compressed sensing does not clip the samples.",
            View.TOTAL,
            curves(first, single)),
        new Experiment(
            "rate-50",
            "Clean link, T = 50, k = 2",
            "The paper's second source.",
            View.IN_RANGE,
            curves(second, single)),
        new Experiment(
            "coma-2",
            "CoMa at high rates, T = 50, k = 2",
            "Proposition 1 chooses l with no margin.",
            View.IN_RANGE,
            curves(sweep(Scenario.of(50, 2), List.of(1.0, 2.0), 1.4, 2.5), coma)),
        new Experiment(
            "coma-10",
            "CoMa at high rates, T = 50, k = 10",
            "A fifth of the samples are not zero.",
            View.IN_RANGE,
            curves(sweep(Scenario.of(50, 10), List.of(4.0, 6.0), 3.0, 8.0), coma)),
        fragments("ten-groups", 10, sweep(Scenario.of(50, 10), List.of(3.0, 4.0), 2.0, 6.0)),
        fragments("two-groups", 2, sweep(Scenario.of(100, 10), List.of(1.4, 2.2), 1.0, 1.8, 2.6)),
        new Experiment(
            "true-k",
            "Designed for k = 3, T = 100, rate 0.78",
            "Every scheme is tuned for three events. These registers do not spill, and a syndrome register with too many events gives none of them.",
            View.TRUE_EVENTS,
            curves(
                (quick ? Stream.of(3, 4) : Stream.of(1, 2, 3, 4, 5, 6))
                    .map(designed::withActual)
                    .toList(),
                PAPER_ML,
                HASHED,
                SYNDROME,
                EVENT_LIST,
                QIHT,
                FISTA,
                CONSTANT_WEIGHT,
                PAPER_COMA)),
        new Experiment(
            "sensors",
            "Ten sensors, T = 100, k = 3",
            "The rate is b over the 1,000 samples of all sensors. Each sensor sends b bits. Registers merge into b bits, while compressed sensing brings 10 b to the decoder. The list needs relays that merge lists. The codebook's size limits the OR registers' l.",
            View.IN_RANGE,
            curves(
                network,
                PAPER_ML,
                HASHED,
                SYNDROME,
                EVENT_LIST,
                QIHT,
                SCALED_FISTA,
                CONSTANT_WEIGHT,
                FISTA,
                SHARED_FISTA)));
  }

  private static Experiment noise(String name, List<Scenario> sweep) {
    Contender[] noisy = {
      TUNED_ML,
      CONSTANT_WEIGHT,
      HASHED,
      CODED_LIST,
      EVENT_LIST,
      QIHT,
      FISTA,
      SCALED_FISTA,
      NOISY_COMA
    };
    String caption =
        Names.format(
            "A 0 flips with chance q, and a 1 with chance u. The plain list repeats its bits to fill the budget, and compressed sensing has no protection. The OR registers have a tuned l of at most %d. A syndrome register needs a packet here, and none is this short.",
            RegisterTrials.NOISY_LEVELS);
    Scenario any = sweep.get(0);
    String title =
        Names.format(
            "Noisy link, T = %d, k = %d, q = %s, u = %s",
            any.samples(), any.events(), any.wire().zeroToOne(), any.wire().oneToZero());
    return new Experiment(name, title, caption, View.TOTAL, curves(sweep, noisy));
  }

  /**
   * Where the events are spread evenly, each group is a small frame of its own at the same rate.
   */
  private static Experiment fragments(String name, int groups, List<Scenario> whole) {
    Scenario any = whole.get(0);
    int each = any.events() / groups;
    List<Scenario> even =
        whole.stream().map(s -> Scenario.of(s.samples() / groups, each).atRate(s.rate())).toList();
    List<Curve> curves = new ArrayList<>(curves(even, PAPER_ML, CONSTANT_WEIGHT, EVENT_LIST, QIHT));
    for (int room : List.of(each, each + 2)) {
      curves.add(
          new Curve(
              "constant weight, scattered, k = " + room,
              room == each ? SCATTERED_COLOUR : ROOMY_COLOUR,
              CONSTANT_WEIGHT,
              whole.stream().map(s -> s.withGroups(groups, room)).toList()));
    }
    curves.addAll(curves(even, HASHED, SYNDROME, FISTA, TUNED_COMA));
    return new Experiment(
        name,
        Names.format("T = %d, k = %d in %d groups", any.samples(), any.events(), groups),
        Names.format(
            "The paper gives every group exactly %d event(s), and so do these curves, except the scattered ones. There the events fall anywhere in the frame, so a group can overflow.",
            each),
        View.IN_RANGE,
        curves);
  }

  private List<Scenario> sweep(Scenario scenario, List<Double> always, Double... more) {
    return Stream.concat(always.stream(), quick ? Stream.empty() : Stream.of(more))
        .sorted()
        .map(scenario::atRate)
        .toList();
  }

  private static List<Curve> curves(List<Scenario> scenarios, Contender... contenders) {
    return Stream.of(contenders).map(contender -> new Curve(contender, scenarios)).toList();
  }
}
