package squats.job.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.testing.Cli;
import squats.util.Progress;

@Tag("slow")
class PaperTest {
  private static final Scenario FIRST = Scenario.of(100, 3);

  @Test
  void constantWeightBeatsThePapersErrors() {
    RegisterTrials trials = new RegisterTrials(Effort.FULL);
    Measurement half = trials.measure(Contender.CONSTANT_WEIGHT, FIRST.atRate(0.5)).orElseThrow();
    Measurement one = trials.measure(Contender.CONSTANT_WEIGHT, FIRST.atRate(1)).orElseThrow();
    assertThat(List.of(half.frames(), one.frames())).containsOnly(30_000L);
    assertThat(half.inRange().mean()).isLessThan(1.5e-4);
    assertThat(one.inRange().mean()).isLessThan(5e-8);
    // Clipping a standard Gaussian at 2 costs 0.01154.
    assertThat(one.total().mean()).isCloseTo(0.01154 * 3 / 100, within(3e-5));
  }

  @Test
  void noiseCostsTheRatesThatThePaperStates() {
    RegisterTrials trials = new RegisterTrials(Effort.FULL);
    for (Scenario noisy : Experiments.QUOTED_NOISY) {
      assertThat(trials.measure(Contender.CONSTANT_WEIGHT, noisy).orElseThrow().total().mean())
          .isBetween(3e-4, 1.5e-3);
    }
  }

  @Test
  void noBaselineSpendsMoreThanItsBits() {
    AlternativeTrials trials = new AlternativeTrials(Effort.QUICK);
    for (Contender contender : EnumSet.range(Contender.SCALAR, Contender.CODED_LIST)) {
      assertThat(trials.candidates(contender, FIRST.atRate(1.3).withNoise(0.1, 0.1)))
          .isNotEmpty()
          .allMatch(c -> c.bits() <= 130);
    }
    assertThat(trials.measure(Contender.SCALAR, FIRST.atRate(0.9))).isEmpty();
  }

  @Test
  void aListAndARegisterThatBothArriveHaveTheSameError() {
    Scenario roomy = FIRST.atRate(2);
    Measurement list =
        new AlternativeTrials(Effort.FULL).measure(Contender.EVENT_LIST, roomy).orElseThrow();
    Measurement register =
        new RegisterTrials(Effort.FULL).measure(Contender.HASHED, roomy).orElseThrow();
    assertThat(list.total().mean()).isCloseTo(register.total().mean(), within(1e-12));
  }

  @Test
  void theCodedListFailsAsOftenAsCalculated() {
    for (double percent : List.of(4.0, 6.0)) {
      Reading measured = FlipTrials.list(percent, 3000).rate();
      assertThat(FlipTrials.listRate(percent)).isBetween(measured.low(), measured.high());
    }
  }

  @Test
  void aCodeServesTheListBetterThanRepetition() {
    AlternativeTrials trials = new AlternativeTrials(Effort.QUICK);
    Scenario noisy = Experiments.QUOTED_NOISY.get(0);
    assertThat(trials.measure(Contender.CODED_LIST, noisy).orElseThrow().total().interval().high())
        .isLessThan(
            trials.measure(Contender.EVENT_LIST, noisy).orElseThrow().total().interval().low());
  }

  @Test
  void threadsChangeNothing() {
    List<Scenario> sweep = List.of(FIRST.atRate(0.5), FIRST.atRate(0.6));
    Experiment experiment =
        new Experiment(
            "a",
            "b",
            "c",
            Experiment.View.TOTAL,
            Stream.of(Contender.PAPER_ML, Contender.PAPER_COMA, Contender.QIHT)
                .map(m -> new Experiment.Curve(m, sweep))
                .toList());
    List<String> tables =
        Stream.of(1, 3)
            .map(
                threads ->
                    experiment
                        .figure(
                            new Results(List.of(experiment), Effort.QUICK, threads, Progress.NONE))
                        .csv())
            .toList();
    assertThat(tables.get(0)).hasLineCount(7).isEqualTo(tables.get(1));
  }

  @Test
  @Tag("long")
  void theCommandWritesAPageWithEveryFigure(@TempDir Path directory) throws Exception {
    Cli.run("paper", "-o", directory, "--quick").ok();
    String page = Files.readString(directory.resolve("paper.html"));
    List<String> names =
        Pattern.compile("<figure id=\"(.*?)\"")
            .matcher(page)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertThat(names).hasSize(17).doesNotHaveDuplicates();
    assertThat(page).contains("quick run", "1.7e-6").doesNotContain("NaN", "Infinity", " src=");
    assertThat(page).containsSubsequence("</figure>\n</div>", "id=\"method\"", "<table>");
    assertThat(Files.readString(directory.resolve("claims.csv")))
        .startsWith("quantity,paper,measured,remark,");
    for (String name : names) {
      Path svg = directory.resolve(name + ".svg");
      assertThat(page).contains(Files.readString(svg));
      assertThat(
              javax.xml.parsers.DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(svg.toFile())
                  .getElementsByTagName("g")
                  .getLength())
          .isPositive();
      assertThat(Files.readAllLines(directory.resolve(name + ".csv")))
          .hasSizeGreaterThan(10)
          .noneMatch(line -> line.contains("NaN"));
    }
  }

  @Test
  void aStrangersFileIsLeftAlone(@TempDir Path directory) throws IOException {
    Path mine = Files.writeString(directory.resolve("sensors.csv"), "mine");
    Cli.run("paper", "-o", directory).refused("sensors.csv", "left alone");
    assertThat(mine).hasContent("mine");
    assertThat(directory.resolve("paper.html")).doesNotExist();
  }
}
