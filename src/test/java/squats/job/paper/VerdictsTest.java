package squats.job.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.analysis.trials.Interval;
import squats.io.results.Chart;
import squats.job.paper.FlipTrials.Count;
import squats.job.paper.FlipTrials.Trial;
import squats.util.Names;

/** Verdicts and findings follow the measurements, which are made up here. */
class VerdictsTest {
  private static final long MANY = 1_000_000_000;
  private static final Experiments QUICK = new Experiments(Effort.QUICK);

  private static Measurement.Mse mse(double mean, double spread) {
    return new Measurement.Mse(mean, new Interval(mean * (1 - spread), mean * (1 + spread)));
  }

  private static Measurements errors(ToDoubleBiFunction<Contender, Scenario> error) {
    return (contender, scenario) -> {
      Measurement.Mse mse = mse(error.applyAsDouble(contender, scenario), 0.01);
      return Optional.of(new Measurement("", MANY, OptionalLong.empty(), mse, mse));
    };
  }

  private static Claim claim(String quantity, Measurements results) {
    return Claims.of(results, QUICK).stream()
        .filter(claim -> claim.quantity().equals(quantity))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "QIHT under noise | 1e-3   | 8.8e-3 | 0.01 | 1000000 | LOWER",
        "QIHT under noise | 1e-3   | 8.8e-3 | 0.35 | 1000000 | UNDECIDED",
        "QIHT under noise | 1e-3   | 1.2e-2 | 0.01 | 1000000 | AGREES",
        "ML at rate 0.5   | 2e-3   | 9e-4   | 0.01 | 1000000 | LOWER",
        "ML at rate 0.5   | 1e-9   | 1.1e-3 | 0.01 | 1000000 | AGREES",
        "ML at rate 0.5   | 2e-3   | 3.9e-3 | 0.1  | 1000000 | UNDECIDED",
        "ML at rate 0.5   | 2e-3   | 4.1e-3 | 0.01 | 1000000 | HIGHER",
        "ML at rate 0.8   | 1e-6   | 4e-4   | 0.01 | 1000000 | AGREES",
        "ML at rate 0.8   | 1e-6   | 4e-4   | 0.01 | 100     | UNDECIDED",
        "ML at rate 0.8   | 1e-2   | 1e-2   | 1    | 1000000 | HIGHER",
        "ML at rate 0.8   | 1.1e-4 | 4e-4   | 0.01 | 1000000 | HIGHER"
      })
  void aClaimIsJudgedOnItsOwnErrorAndItsWholeInterval(
      String quantity, double inRange, double total, double spread, long frames, Agreement right) {
    Measurement found =
        new Measurement("", frames, OptionalLong.empty(), mse(inRange, spread), mse(total, spread));
    Claim claim = claim(quantity, (contender, scenario) -> Optional.of(found));
    assertThat(claim.verdict()).isEqualTo(right);
    assertThat(claim.csv()).contains("," + right.text() + ",", "," + Names.of(right) + ",");
  }

  @Test
  void everyMeasuredClaimCanHoldAndCanFail() {
    Map<String, Set<Agreement>> seen = new TreeMap<>();
    for (int step = 0; step < 13; step++) {
      double level = 0.95 * Math.pow(10, -step / 2.0);
      for (double lead : List.of(0.1, 1.0, 5.0, 1000.0, 5000.0)) {
        Measurements results =
            errors(
                (contender, scenario) ->
                    switch (contender) {
                      case PAPER_ML -> scenario.actual() > 3 ? level : level / lead;
                      case PAPER_COMA, TUNED_COMA -> level / lead / lead;
                      default -> level;
                    });
        for (Claim claim : Claims.of(results, QUICK)) {
          if (!claim.paper().isEmpty() && !claim.details().equals("calculated")) {
            seen.computeIfAbsent(claim.quantity(), key -> new TreeSet<>()).add(claim.verdict());
          }
        }
      }
    }
    assertThat(seen)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            (quantity, verdicts) ->
                assertThat(verdicts)
                    .as(quantity)
                    .contains(Agreement.AGREES)
                    .containsAnyOf(Agreement.LOWER, Agreement.HIGHER));
  }

  @ParameterizedTest
  @CsvSource({"0.5, AGREES", "0.8, HIGHER", "1.2, HIGHER"})
  void comaMustLeadAtEveryRateAboveThePapers(double behindAt, Agreement right) {
    Measurements results =
        errors((who, s) -> who != Contender.PAPER_COMA ? 0.01 : s.rate() == behindAt ? 0.1 : 0.001);
    assertThat(claim("CoMa over QIHT", results).verdict()).isEqualTo(right);
  }

  @Test
  void aFigureSaysWhoIsAhead() {
    Experiment first = QUICK.all().get(0);
    ToDoubleBiFunction<Contender, Scenario> error =
        (who, s) -> who == Contender.HASHED ? 0.01 / s.rate() : who.list() ? 0.01 : 1;
    assertThat(first.figure(errors(error)).finding())
        .endsWith("event list at 0.5 to 0.8; undecided at 1; a register at 1.2.");
    assertThat(first.figure(errors((who, s) -> who == Contender.QIHT ? 0.1 : 1)).finding())
        .endsWith("QIHT, ±2 at 0.5 to 1.2.");
  }

  @Test
  void aChartHasFewCurvesInDistinctColoursAndItsTableHasAll() {
    for (Experiment experiment : QUICK.all()) {
      Figure figure = experiment.figure(errors((who, s) -> 1));
      assertThat(figure.chart().series().stream().map(Chart.Series::colour))
          .as(figure.name())
          .hasSize(6)
          .doesNotHaveDuplicates();
      assertThat(experiment.curves()).allMatch(curve -> figure.csv().contains(curve.label()));
    }
  }

  /** The list's rates at 3%, 4% and 5% are 1.2e-4, 6.8e-3 and 7.3e-2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "91 | 91   | 100   | the list at 3%; the hashed register at 4% to 5%. The curves cross near 3.5%, an estimate from 182 wrong frames.",
        "91 | 2000 | 2485  | the list at 3% to 4%; the hashed register at 5%. The curves cross near 4.5%, an estimate from 4,485 wrong frames.",
        "91 | 2000 | 20000 | the list at 3% to 5%.",
        "9  | 91   | 100   | undecided at 3%; the hashed register at 4% to 5%."
      })
  void theCrossingFollowsTheWrongFrames(long at3, long at4, long at5, String finding) {
    Count list = new Count(0, 1);
    List<Trial> trials =
        List.of(
            new Trial(3, new Count(at3, 100_000), list, list),
            new Trial(4, new Count(at4, 100_000), list, list),
            new Trial(5, new Count(at5, 100_000), list, list));
    assertThat(FlipFigure.of(trials).finding()).endsWith(finding);
  }
}
