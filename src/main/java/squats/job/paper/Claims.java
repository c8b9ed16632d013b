package squats.job.paper;

import static squats.job.paper.Contender.CODED_LIST;
import static squats.job.paper.Contender.CONSTANT_WEIGHT;
import static squats.job.paper.Contender.EVENT_LIST;
import static squats.job.paper.Contender.FISTA;
import static squats.job.paper.Contender.PAPER_COMA;
import static squats.job.paper.Contender.PAPER_ML;
import static squats.job.paper.Contender.QIHT;
import static squats.job.paper.Contender.SCALAR;
import static squats.job.paper.Contender.SCALED_FISTA;
import static squats.job.paper.Contender.TUNED_COMA;
import static squats.job.paper.Contender.TUNED_ML;
import static squats.job.paper.Metric.IN_RANGE;
import static squats.job.paper.Metric.TOTAL;
import static squats.job.paper.Reading.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import squats.bounds.Bounds;
import squats.util.Names;

/**
 * Each number that the paper's text states, with a rule and the verdict that the run gives. Rules
 * take the total MSE, as the paper defines it, unless the paper's number is below the cost of
 * clipping.
 */
final class Claims {
  private static final Scenario HALF = Scenario.of(100, 3).atRate(0.5);
  private static final Scenario ONE = HALF.atRate(1);
  private static final Scenario SHORT = Scenario.of(50, 2);

  private final Measurements results;
  private final Experiments experiments;
  private final List<Claim> rows = new ArrayList<>();

  /** A measured quantity, by the name that a rule calls it, and what else the row says of it. */
  private record Subject(String name, Reading reading, String details) {}

  private Claims(Measurements results, Experiments experiments) {
    this.results = results;
    this.experiments = experiments;
  }

  static List<Claim> of(Measurements results, Experiments experiments) {
    Claims claims = new Claims(results, experiments);
    claims.registers();
    claims.coma();
    claims.baselines();
    claims.noise();
    claims.sensors();
    return claims.rows;
  }

  private void registers() {
    near("ML at rate 0.5", 2e-3, mse(TOTAL, PAPER_ML, HALF));
    beside("Constant weight at rate 0.5", mse(TOTAL, CONSTANT_WEIGHT, HALF));
    beside("Event list at rate 0.5", mse(TOTAL, EVENT_LIST, HALF));
    near("ML at rate 1", 1.7e-6, mse(IN_RANGE, PAPER_ML, ONE));
    beside("Constant weight at rate 1", mse(IN_RANGE, CONSTANT_WEIGHT, ONE));
    ClaimRule small = ClaimRule.atMost(1e-4);
    row("ML at rate 0.8", small.text(), small, mse(IN_RANGE, PAPER_ML, HALF.atRate(0.8)));
    row(
        "ML at rate 0.8, T = 50, k = 2",
        small.text(),
        small,
        mse(IN_RANGE, PAPER_ML, SHORT.atRate(0.8)));
    Scenario designed = HALF.atRate(0.78);
    row(
        "ML with 4 events over ML with the designed 3, rate 0.78",
        "a minor loss",
        ClaimRule.atMost(ClaimRule.FACTOR),
        ratio(
            TOTAL,
            read(TOTAL, PAPER_ML, designed.withActual(4)).over(read(TOTAL, PAPER_ML, designed))));
    row("Repetition margin for k = 1", "above 0", ClaimRule.above(0), margin(1));
    row("Repetition margin for k = 2", "0", ClaimRule.atMost(0), margin(2));
  }

  private void coma() {
    overtakes("CoMa over QIHT", QIHT, 0.6, experiments.first);
    overtakes("CoMa over FISTA", FISTA, 1, experiments.first);
    overtakes("CoMa over QIHT, T = 50, k = 2", QIHT, 1.1, experiments.second);
    overtakes("CoMa over FISTA, T = 50, k = 2", FISTA, 1.4, experiments.second);
    Scenario highest = experiments.first.get(experiments.first.size() - 1);
    row(
        "CoMa with tuned ε over ML at rate " + Names.number(highest.rate()),
        "CoMa leads at high rates",
        ClaimRule.atMost(1),
        ratio(IN_RANGE, over(IN_RANGE, TUNED_COMA, PAPER_ML, highest)));
  }

  private void baselines() {
    row(
        "Scalar quantizer at rate 1",
        "just below 1",
        ClaimRule.between(0.9, 1),
        mse(TOTAL, SCALAR, ONE));
    near("QIHT at rate 0.5", 1.2e-2, mse(TOTAL, QIHT, HALF));
    near("FISTA at rate 0.5", 1.4e-2, mse(TOTAL, FISTA, HALF));
    near("QIHT at rate 1", 2e-3, mse(TOTAL, QIHT, ONE));
    near("FISTA at rate 1", 9e-3, mse(TOTAL, FISTA, ONE));
    beside("FISTA, scaled and refitted, at rate 1", mse(TOTAL, SCALED_FISTA, ONE));
    lead("QIHT over ML at rate 0.5", 7, TOTAL, QIHT, HALF);
    lead("FISTA over ML at rate 0.5", 7, TOTAL, FISTA, HALF);
    lead("QIHT over ML at rate 1", 30, IN_RANGE, QIHT, ONE);
    lead("FISTA over ML at rate 1", 37, IN_RANGE, FISTA, ONE);
  }

  private void noise() {
    near("ML at rate 0.7, T = 50, k = 2", 1e-3, mse(TOTAL, PAPER_ML, SHORT.atRate(0.7)));
    for (Scenario noisy : Experiments.QUOTED_NOISY) {
      String where =
          Names.format(
              " at rate %s, T = 50, k = 2, q = %s, u = %s",
              Names.number(noisy.rate()), noisy.wire().zeroToOne(), noisy.wire().oneToZero());
      near("ML with tuned l" + where, 1e-3, mse(TOTAL, TUNED_ML, noisy));
      beside("Constant weight" + where, mse(TOTAL, CONSTANT_WEIGHT, noisy));
      beside("Event list with BCH" + where, mse(TOTAL, CODED_LIST, noisy));
    }
    List<Scenario> noisy =
        Stream.concat(experiments.lightNoise.stream(), experiments.heavyNoise.stream()).toList();
    ClaimRule large = ClaimRule.above(1e-2);
    row("QIHT under noise", large.text(), large, least(QIHT, noisy, ""));
    row("FISTA under noise", large.text(), large, least(FISTA, noisy, ""));
  }

  /** The paper's floors exceed the error of silence, so it may average over fewer samples. */
  private void sensors() {
    Scenario any = experiments.network.get(0);
    String silence = "answering 0 everywhere gives " + brief((double) any.actual() / any.size());
    near("QIHT with ten sensors", 9e-3, least(QIHT, experiments.network, silence));
    near("FISTA with ten sensors", 4e-2, least(FISTA, experiments.network, silence));
  }

  private void near(String quantity, double paper, Subject subject) {
    row(quantity, brief(paper), ClaimRule.near(paper), subject);
  }

  private void lead(
      String quantity, int decibels, Metric metric, Contender alternative, Scenario at) {
    row(
        quantity,
        decibels + " dB",
        ClaimRule.near(Math.pow(10, decibels / 10.0)),
        ratio(metric, over(metric, alternative, PAPER_ML, at)));
  }

  /** CoMa must be ahead at every rate of the sweep above the paper's. */
  private void overtakes(
      String quantity, Contender alternative, double rate, List<Scenario> sweep) {
    List<Reading> ratios =
        sweep.stream()
            .filter(scenario -> scenario.rate() > rate)
            .map(scenario -> over(TOTAL, PAPER_COMA, alternative, scenario))
            .toList();
    row(
        quantity,
        "CoMa leads above rate " + Names.number(rate),
        ClaimRule.atMost(1),
        new Subject("largest ratio of " + TOTAL.label() + "s", Reading.most(ratios), ""));
  }

  private void row(String quantity, String paper, ClaimRule rule, Subject subject) {
    add(
        quantity,
        paper,
        subject.name() + " " + rule.text(),
        subject,
        rule.judge(subject.reading()));
  }

  /** A measurement that the paper does not have. */
  private void beside(String quantity, Subject subject) {
    add(quantity, "", subject.name(), subject, Agreement.NOT_STATED);
  }

  private void add(String quantity, String paper, String rule, Subject subject, Agreement verdict) {
    rows.add(new Claim(quantity, paper, rule, subject.reading(), subject.details(), verdict));
  }

  private Subject mse(Metric metric, Contender contender, Scenario scenario) {
    Measurement found = results.find(contender, scenario).orElseThrow();
    Metric other = metric == TOTAL ? IN_RANGE : TOTAL;
    return new Subject(
        metric.label(),
        read(metric, contender, scenario),
        Names.format(
            "%s %s; %s%,d frame(s)",
            other.label(),
            brief(read(other, contender, scenario).value()),
            found.wrong().isPresent()
                ? Names.format("%s; %,d wrong in ", found.settings(), found.wrong().getAsLong())
                : "",
            found.frames()));
  }

  private Subject least(Contender contender, List<Scenario> scenarios, String details) {
    return new Subject(
        "least " + TOTAL.label(),
        Reading.least(
            scenarios.stream().flatMap(s -> results.read(TOTAL, contender, s).stream()).toList()),
        details);
  }

  private static Subject ratio(Metric metric, Reading ratio) {
    return new Subject(
        "ratio of " + metric.label() + "s",
        ratio,
        Names.format("%.0f dB", 10 * Math.log10(ratio.value())));
  }

  private static Subject margin(int events) {
    return new Subject("ε′", Reading.exact(Bounds.repetitionMargin(events)), "calculated");
  }

  private Reading over(Metric metric, Contender first, Contender second, Scenario scenario) {
    return read(metric, first, scenario).over(read(metric, second, scenario));
  }

  private Reading read(Metric metric, Contender contender, Scenario scenario) {
    return results.read(metric, contender, scenario).orElseThrow();
  }
}
