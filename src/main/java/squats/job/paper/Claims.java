package squats.job.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import squats.bounds.Bounds;
import squats.util.Names;

/** Each number that the paper's text states, beside the one measured. */
public final class Claims {
  private final Results results;
  private final Experiments experiments;
  private final List<Claim> rows = new ArrayList<>();

  /** A row of the table. */
  public record Claim(String quantity, String paper, String measured, String remark) {}

  private Claims(Results results, Experiments experiments) {
    this.results = results;
    this.experiments = experiments;
  }

  static List<Claim> of(Results results, Experiments experiments) {
    Claims claims = new Claims(results, experiments);
    claims.registers();
    claims.baselines();
    claims.noiseAndSensors();
    return claims.rows;
  }

  private void registers() {
    Scenario half = Scenario.of(100, 3).atRate(0.5);
    Scenario one = half.atRate(1);
    row(
        "ML at rate 0.5",
        "2e-3",
        both(Contender.PAPER_ML, half),
        "Near; the paper averages only 100 frames. Its four margins allow no more than 6 levels here.");
    row(
        "The same with constant weight",
        "",
        both(Contender.CONSTANT_WEIGHT, half),
        "Fewer wrong frames leave room for more levels.");
    row(
        "ML at rate 1",
        "1.7e-6",
        both(Contender.PAPER_ML, one),
        "Agrees in range only: clipping alone costs 3.5e-4. A single wrong frame decides this figure.");
    row(
        "The same with constant weight",
        "",
        both(Contender.CONSTANT_WEIGHT, one),
        "Rounding error alone. Wrong frames too rare to be met in these trials could still outweigh it.");
    row(
        "ML at rate 0.8",
        "at most 1e-4",
        both(Contender.PAPER_ML, half.atRate(0.8)),
        "Agrees in range only.");
    row(
        "ML at rate 0.8, T = 50, k = 2",
        "at most 1e-4",
        both(Contender.PAPER_ML, Scenario.of(50, 2).atRate(0.8)),
        "At the limit in range; clipping alone costs 4.6e-4.");
    row(
        "Rate from which CoMa beats QIHT; FISTA",
        "0.6; 1",
        crossings(Contender.PAPER_COMA, experiments.first),
        "Not reproduced. Proposition 1 asks for a margin above 1.72 and the ML decoder gets at most 1.3, so false codewords survive.");
    row(
        "The same for T = 50, k = 2",
        "1.1; 1.4",
        crossings(Contender.PAPER_COMA, experiments.second),
        "Not reproduced, for the same reason.");
    row(
        "CoMa with tuned ε, T = 100",
        "",
        crossings(Contender.TUNED_COMA, experiments.first),
        "With fewer levels CoMa does overtake both, though not the ML decoder.");
    row(
        "ML with 4 events where 3 are designed, rate 0.78",
        "a minor loss",
        both(Contender.PAPER_ML, half.atRate(0.78).withActual(4)),
        "Orders of magnitude above the error with 3 events.");
    row(
        "Repetition margin for k = 1; k = 2",
        "above 0; 0",
        Names.format("%.2f; %.2f", Bounds.repetitionMargin(1), Bounds.repetitionMargin(2)),
        "Agrees.");
  }

  private void baselines() {
    Scenario half = Scenario.of(100, 3).atRate(0.5);
    Scenario one = half.atRate(1);
    row(
        "Scalar quantizer at rate 1",
        "just below 1",
        both(Contender.SCALAR, one),
        "Agrees: one bit has no level for 0.");
    row(
        "QIHT at rate 0.5",
        "1.2e-2",
        both(Contender.QIHT, half),
        "Lower here, where the step is tuned and the best iterate is kept.");
    row("FISTA at rate 0.5", "1.4e-2", both(Contender.FISTA, half), "Agrees.");
    row("QIHT at rate 1", "2e-3", both(Contender.QIHT, one), "Lower here, as at rate 0.5.");
    row(
        "FISTA at rate 1",
        "9e-3",
        both(Contender.FISTA, one),
        "Agrees. Most of it comes from projections beyond ±2.");
    row(
        "The same, scaled and refitted",
        "",
        both(Contender.SCALED_FISTA, one),
        "A range that fits the projections, and least squares at the end, remove most of that error.");
    row("ML's lead over QIHT; FISTA at rate 0.5", "about 7 dB", leads(half), "Near, in range.");
    row(
        "The same at rate 1",
        "30 dB; 37 dB",
        leads(one),
        "Near, in range. In total MSE, clipping leaves a far smaller lead.");
    row(
        "Event list at rate 0.5",
        "",
        both(Contender.EVENT_LIST, half),
        "Not in the paper. On one clean link it is the better choice.");
  }

  private void noiseAndSensors() {
    Scenario clean = Scenario.of(50, 2);
    row(
        "ML at rate 0.7, T = 50, k = 2",
        "1e-3",
        both(Contender.PAPER_ML, clean.atRate(0.7)),
        "Agrees in total MSE.");
    for (Scenario noisy : Experiments.QUOTED_NOISY) {
      row(
          Names.format(
              "The same at rate %s, q = %s, u = 0.1",
              Names.number(noisy.rate()), noisy.wire().zeroToOne()),
          "1e-3",
          both(Contender.TUNED_ML, noisy),
          "Agrees in total MSE. l is tuned freely; the paper does not say how it chose l under noise.");
      row("The same with constant weight", "", both(Contender.CONSTANT_WEIGHT, noisy), "");
    }
    List<Scenario> noisy =
        Stream.concat(experiments.lightNoise.stream(), experiments.heavyNoise.stream()).toList();
    row(
        "Least total MSE of QIHT; FISTA under noise",
        "above 1e-2",
        least(Contender.QIHT, noisy) + "; " + least(Contender.FISTA, noisy),
        "Agrees. The flipped bits are unprotected.");
    row(
        "Least total MSE of QIHT; FISTA, ten sensors",
        "9e-3; 4e-2",
        least(Contender.QIHT, experiments.network)
            + "; "
            + least(Contender.FISTA, experiments.network),
        "Not comparable. Answering 0 everywhere gives 3e-3 a sample, so the paper seems not to average over all 1,000 samples, as this study does.");
  }

  private void row(String quantity, String paper, String measured, String remark) {
    rows.add(new Claim(quantity, paper, measured, remark));
  }

  private String both(Contender contender, Scenario scenario) {
    Measurement found = results.get(contender, scenario);
    return Names.format(
        "%s in range (%s to %s), %s total; %,d frames",
        brief(found.inRange().mean()),
        brief(found.inRange().interval().low()),
        brief(found.inRange().interval().high()),
        brief(found.total().mean()),
        found.frames());
  }

  private String least(Contender contender, List<Scenario> scenarios) {
    return brief(
        scenarios.stream()
            .flatMap(s -> results.find(contender, s).stream())
            .mapToDouble(found -> found.total().mean())
            .min()
            .orElseThrow());
  }

  private String leads(Scenario scenario) {
    return forBoth(
        rival ->
            Names.format(
                "%.0f dB",
                10 * Math.log10(inRange(rival, scenario) / inRange(Contender.PAPER_ML, scenario))));
  }

  /** The lowest rate of the sweep from which CoMa stays ahead. */
  private String crossings(Contender coma, List<Scenario> sweep) {
    return forBoth(
        rival -> {
          int from = sweep.size();
          while (from > 0
              && inRange(coma, sweep.get(from - 1)) < inRange(rival, sweep.get(from - 1))) {
            from--;
          }
          return from == sweep.size()
              ? "not by " + Names.number(sweep.get(from - 1).rate())
              : Names.number(sweep.get(from).rate());
        });
  }

  private static String forBoth(Function<Contender, String> text) {
    return text.apply(Contender.QIHT) + "; " + text.apply(Contender.FISTA);
  }

  private double inRange(Contender contender, Scenario scenario) {
    return results.get(contender, scenario).inRange().mean();
  }

  private static String brief(double value) {
    return value == 0 ? "0" : Names.format("%.1e", value).replace("e-0", "e-").replace("e+00", "");
  }
}
