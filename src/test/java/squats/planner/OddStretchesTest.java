package squats.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Names;
import squats.util.Progress;

/** No dropout, filler, coarse code, rail or seam may decide a design or hide from a summary. */
@Tag("slow")
class OddStretchesTest {
  private static final Path FILES = Path.of("src/test/resources/faults/planning");
  private static final String PEAK = "--keep peak";

  @TempDir Path dir;

  private Cli plan(Path file, String flags) {
    return Cli.run(
            Stream.concat(
                    Stream.of(
                        "plan",
                        "--from",
                        file,
                        "--kind",
                        "syndrome",
                        "--samples",
                        63,
                        "--seconds",
                        0.05,
                        "-o",
                        dir.resolve("design.toml")),
                    Stream.of(StringUtils.split(flags)))
                .toArray())
        .ok();
  }

  private Path signal(int samples, IntToDoubleFunction level) throws IOException {
    Random random = new Random(1);
    return Files.write(
        dir.resolve("signal.txt"),
        IntStream.range(0, samples)
            .mapToObj(n -> "" + Math.round(level.applyAsDouble(n) + 3 * random.nextGaussian()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dropout.npy          | --keep peak                  | 49 of 20,000  | Each positive pulse
      dropout.npy          | --keep peak                  | In 1 place    | --polarity both
      dropout.npy          | --keep peak --polarity both  | 50 of 20,000  | Each pulse
      filler.npy           | ''                           | 14 of 10,000  | threshold is 20.0
      coarse-noise.npy     | ''                           | 10 of 100,000 | deviation of 2.17
      record-baselines.npy | --keep peak --records-from 1 | 40 of 16,000  | where records were joined
      saturated.npy        | ''                           | rests at 50   | 140 samples stand at the rail, 4095
      slow-pulses.npy      | --keep peak                  | 19 of 30,000  | is one event
      """)
  void thePlanFindsThePulses(String file, String flags, String one, String other) {
    Cli plan = plan(FILES.resolve(file), flags);
    assertThat(plan.out() + plan.err()).contains(one, other);
  }

  @Test
  void oneWildSampleDoesNotCoarsenTheConverter() throws IOException {
    Cli plan = plan(signal(20_000, n -> n == 777 ? 2e9 : n % 500 == 250 ? 300 : 100), "");
    assertThat(plan.out() + plan.err()).contains("The range clips them", "41 of 20,000");
    assertThat(Designs.load(dir.resolve("design.toml")).design().adc().step()).isEqualTo(1);
  }

  @Test
  void aFillerMayBeMostOfARecordingAndLieAnywhere() throws IOException {
    Path file = signal(6000, n -> n % 500 == 250 ? 700 : 500);
    Files.writeString(file, "0\n".repeat(14_000), StandardOpenOption.APPEND);
    Cli plan = plan(file, PEAK + " --polarity positive --range 0,1024 --adc-bits 10");
    assertThat(plan.out() + plan.err())
        .contains("rests at 500", "12 of 20,000", "14,000 samples stand still");
    assertThat(Designs.load(dir.resolve("design.toml")).design().adc().high()).isEqualTo(1024);
  }

  /** Pulses of 200 in each 500 samples, with noise of 3; then {@code odd} changes some samples. */
  private String planned(String flags, int samples, double baseline, DoubleBinaryOperator odd)
      throws IOException {
    Random random = new Random(1);
    Path file =
        Files.write(
            dir.resolve("signal.txt"),
            IntStream.range(0, samples)
                .mapToObj(
                    n -> {
                      double pulse = n % 500 == 250 ? 200 : 0;
                      return ""
                          + odd.applyAsDouble(
                              n, Math.rint(baseline + pulse + 3 * random.nextGaussian()));
                    })
                .toList());
    Cli plan = plan(file, flags);
    return plan.out() + plan.err();
  }

  @ParameterizedTest
  @CsvSource({"0, 3000, 44", "20000, 25000, 40", "5000, 20000, 20"})
  void paddingDoesNotChooseTheSide(int from, int to, int pulses) throws IOException {
    assertThat(planned(PEAK, 25_000, 1000, (n, x) -> n >= from && n < to ? 0 : x))
        .contains(pulses + " of 25,000", "Each positive pulse");
  }

  @ParameterizedTest
  @CsvSource({"20000, 4000, 45", "20000, 1000, 60", "1000, 1000, 3"})
  void dropoutsNeverTakeThePlaceOfThePulses(int samples, int apart, int events) throws IOException {
    assertThat(planned(PEAK, samples, 1000, (n, x) -> n % apart == 900 ? 0 : x))
        .contains(Names.format("%d of %,d", events, samples), "Each pulse");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e7, 1e30, -1e30})
  void oneWildSampleDoesNotRoundTheBaselineAway(double wild) throws IOException {
    assertThat(planned("", 20_000, 1234, (n, x) -> n == 777 ? wild : x / 1000))
        .contains("rests at 1.234,", "41 of 20,000");
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 40})
  void briefPaddingInEveryRecordDoesNotHideTheNoise(int padding) throws IOException {
    assertThat(planned("", 20_000, 1000, (n, x) -> n % 100 >= 100 - padding ? 1000 : x))
        .containsPattern("deviation of (2\\.9|3\\.0)")
        .contains("40 of 20,000", "samples stand still");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0, 1", "-2, 1", "0, -1"})
  void aBaselineAtTheRailKeepsItsNoise(int baseline, int sign) throws IOException {
    assertThat(planned("", 20_000, baseline, (n, x) -> sign * Math.max(0, x)))
        .contains("40 of 20,000", "(0.20%)");
  }

  @Test
  void pulsesWithoutNoiseOnARailAreAllEvents() throws IOException {
    assertThat(planned("", 20_000, 0, (n, x) -> n % 50 == 7 ? 1 + n % 97 : 0))
        .contains("400 of 20,000", "threshold is 0.0");
  }

  @ParameterizedTest
  @CsvSource({"300, positive", "-300, negative"})
  void slowPulsesAreNoDrift(int height, String side) throws IOException {
    Path file =
        signal(40_000, n -> 800 + height * Math.exp(-Math.pow((n % 4000 - 2000) / 170.0, 2)));
    Cli plan = plan(file, PEAK);
    assertThat(plan.out() + plan.err())
        .contains("Each " + side + " pulse")
        .doesNotContain("baseline moves");
  }

  @Test
  void aLongUndershootIsStillRinging() throws IOException {
    Path file =
        signal(
            40_000,
            n -> n % 4000 == 250 ? 2000 : 1000 - 150 * Math.exp(-((n + 3750) % 4000) / 300.0));
    Cli plan = plan(file, PEAK);
    assertThat(plan.out() + plan.err()).contains("Each positive pulse");
  }

  @ParameterizedTest
  @Tag("slow")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      saturated.npy        | ''          | ''               | 140 samples stand at the rail, 4095
      slow-pulses.npy      | --keep peak | ''               | 19 of the recording's 19 found, 0 missed, 0 extra
      record-baselines.npy | --keep peak | --records-from 1 | 40 of the recording's 40 found, 0 missed, 0 extra
      """)
  void theRunCountsThem(String file, String planning, String reading, String summary) {
    plan(FILES.resolve(file), planning + " " + reading);
    Cli run =
        Cli.run(
                Stream.concat(
                        Stream.of(
                            "run",
                            dir.resolve("design.toml"),
                            FILES.resolve(file),
                            "-o",
                            dir.resolve("out")),
                        Stream.of(StringUtils.split(reading)))
                    .toArray())
            .ok();
    assertThat(run.out() + run.err()).contains(summary);
  }

  @Test
  void encodeCountsClippedSamples() {
    assertThat(Cli.run("encode", FILES.resolve("clip.toml"), FILES.resolve("clip.txt")).ok().err())
        .contains("2 clipped");
  }

  @Test
  void aCodeThatCannotFailHasNoMeasuredRate() {
    Cli plan = plan(FILES.resolve("filler.npy"), "");
    assertThat(plan.out() + plan.err())
        .contains("no frame can be ambiguous")
        .doesNotContain("bad frame");
  }

  @Test
  void thePlanIsTheSameOnAnyMachine() {

    Settings open =
        Settings.empty("plan")
            .with(Key.NAME, "dut")
            .with(Key.SAMPLES, 64)
            .with(Key.EVENTS, 3)
            .with(Key.ADC_BITS, 4);
    List<Plan> plans =
        Stream.of(1, 4)
            .map(
                threads ->
                    Planner.fromNumbers(
                        new Goal(
                            open,
                            false,
                            false,
                            1e-6,
                            Optional.empty(),
                            Double.POSITIVE_INFINITY,
                            Long.MAX_VALUE,
                            Duration.ofMillis(200),
                            threads),
                        Progress.NONE))
            .toList();
    assertThat(plans.get(0).evidence())
        .isEqualTo(plans.get(1).evidence())
        .anyMatch(line -> line.contains("bad frames in"));
  }

  @Test
  void tooManyColumnsAreNamedAsSuch() {
    String row = "1,".repeat(64) + "2\n";
    Cli.pipe(row.repeat(9), "plan", "--from", "-", "--column", "1-65")
        .refused("--column: names 65 columns");
  }
}
