package squats.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.bench.PlanGrid;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.encode.Model;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Names;

@Tag("slow")
class PlanTest {
  @TempDir Path dir;

  private Design planned(String signal, int status, Object... flags) throws IOException {
    List<Object> command =
        new ArrayList<>(List.of("plan", "--seconds", 1, "-o", dir.resolve("d.toml")));
    command.addAll(List.of(flags));
    Cli.pipe(signal, command.toArray()).exits(status);
    return Designs.parse(Files.readString(dir.resolve("d.toml")));
  }

  private static String signal(IntToDoubleFunction sample) {
    return IntStream.range(0, 20_000)
        .mapToObj(i -> Names.number(sample.applyAsDouble(i)) + "\n")
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=hashed codebook.bits=72",
        "kind=constant-weight codebook.bits=68",
        "kind=bernoulli codebook.bits=90",
        "kind=hashed events=8 codebook.bits=224"
      })
  void theCalculatedRateIsCloseAboveTheMeasuredOne(String pairs) {
    Model model = Designs.model(Designs.PAPER_FINE + " " + pairs);
    TrialCounts counts =
        new MonteCarlo(
                model,
                Decoding.of(Decoders.ML),
                Source.UNIFORM,
                model.design().frame().events() - 1)
            .run(30_000);
    double rate = counts.statuses().doubtful() / 30_000.0;
    assertThat(Kinds.frameError(model.design())).isBetween(rate, 12 * rate);
  }

  @Test
  void theRegisterIsTheShortestThatMeetsTheRate() throws IOException {
    Design design =
        planned("", 0, "--samples", 100, "--events", 3, "--adc-bits", 8, "--frame-error", 1e-9);
    assertThat(Kinds.frameError(design)).isLessThanOrEqualTo(1e-9);
    assertThat(Kinds.frameError(DesignRules.with(design, Key.BITS, design.codebook().bits() - 8)))
        .isGreaterThan(1e-9);
    assertThat(Files.readString(dir.resolve("d.toml")))
        .contains("# Measured at", "# Extrapolated, not measured");
  }

  @Test
  void aBudgetChoosesTheKindAndAnImpossibleOneGetsTheNearest() throws IOException {
    assertThat(
            planned("", 0, "--samples", 64, "--events", 3, "--adc-bits", 4, "--max-luts", 250)
                .codebook()
                .kind())
        .isEqualTo("constant-weight");
    assertThat(
            planned("", 0, "--samples", 64, "--events", 3, "--adc-bits", 4, "--max-block-rams", 0)
                .codebook()
                .kind())
        .isEqualTo("hashed");
    assertThat(
            planned("", 1, "--samples", 4, "--events", 9, "--adc-bits", 20, "--max-luts", 10)
                .adc()
                .codeBits())
        .isEqualTo(16);
    assertThat(Files.readString(dir.resolve("d.toml")))
        .contains("the nearest possible is 4", "within the budget");
  }

  @Test
  void wholeCodesOnAPedestalComeBackExactly() throws IOException {
    Random random = new Random(1);
    String signal =
        signal(
            i ->
                Math.rint(
                    900 + 2 * random.nextGaussian() - (i % 500 < 4 ? 700.0 / (1 + i % 500) : 0)));
    Adc adc = planned(signal, 0, "--from", "-").adc();
    assertThat(List.of(adc.low(), adc.high(), adc.baseline())).containsExactly(0.0, 1024.0, 900.0);
    assertThat(adc.threshold()).isBetween(7.0, 16.0);
    String events =
        Cli.pipe(
                Cli.pipe(signal, "encode", dir.resolve("d.toml"), "-").ok().out(),
                "decode",
                dir.resolve("d.toml"),
                "-",
                "--strict")
            .ok()
            .out();
    assertThat(events.lines().skip(1).map(row -> row.split(",")[4]))
        .containsExactlyElementsOf(
            signal
                .lines()
                .filter(x -> Math.abs(Double.parseDouble(x) - 900) > adc.threshold())
                .toList());
  }

  /**
   * Bursts of 40 registers of 32 bits come in 40 samples, in which a link of 4 bits takes 5 away.
   */
  @Test
  void theFifoHoldsTheLongestBurst() throws IOException {
    String signal = signal(i -> i % 1024 < 40 ? 10 + i % 7 : 0);
    Object[] flags = {
      "--from", "-", "--samples", 1024, "--events", 1, "--adc-bits", 6, "--link-rate", 4
    };
    assertThat(planned(signal, 0, flags).rtl().fifoDepth()).isEqualTo(64);
    assertThat(Files.readString(dir.resolve("d.toml"))).containsPattern("up to 3[56] registers");
    flags[flags.length - 1] = 0.5;
    assertThat(planned(signal, 1, flags).rtl().fifoDepth()).isEqualTo(512);
  }

  @Test
  void flagsFixWhatTheyName() throws IOException {
    Random random = new Random(2);
    Design design =
        planned(
            signal(
                i ->
                    0.3 + 0.001 * random.nextGaussian() + (i % 300 == 0 ? random.nextDouble() : 0)),
            0,
            "--from",
            "-",
            "--samples",
            100,
            "--events",
            3,
            "--adc-bits",
            7,
            "--threshold",
            0.05);
    assertThat(List.of(design.frame().samples(), design.frame().events(), design.adc().codeBits()))
        .containsExactly(100, 3, 7);
    assertThat(design.adc().threshold()).isEqualTo(0.05);
    assertThat(design.adc().baseline()).isCloseTo(0.3, within(1e-4));
    assertThat(design.adc().high()).isGreaterThan(1.25);
  }

  @Test
  void whatIsNotSparseIsToldSo() {
    Random random = new Random(3);
    for (IntToDoubleFunction sample :
        List.<IntToDoubleFunction>of(
            i -> Math.sin(i / 9.0),
            i -> random.nextGaussian(),
            i -> i % 100 < 40 ? 5 : 0,
            i -> 7)) {
      assertThat(
              Cli.pipe(signal(sample), "plan", "--from", "-", "-o", dir.resolve("d.toml"))
                  .exits(1)
                  .err())
          .contains("not sparse", "the largest sample is");
    }
    assertThat(dir).isEmptyDirectory();
  }

  /** A quick part of {@code scripts/check-plans}. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--samples 1024 --adc-bits 12 --events 2",
        "--samples 64 --adc-bits 4 --events 7",
        "--samples 64 --adc-bits 4 --events 2 --kind constant-weight",
        "--samples 64 --adc-bits 4 --events 1 --kind bernoulli --sensors 4",
        "--samples 64 --adc-bits 4 --events 1 -q 0.02 -u 0.02"
      })
  void aClaimHoldsAtEveryCountOfEvents(String flags) {
    PlanGrid.Row row = PlanGrid.check(flags + " --frame-error 1e-2", 20_000);
    assertThat(row.claimed()).isLessThanOrEqualTo(1e-2);
    assertThat(row.holds()).as(row.toString()).isTrue();
    assertThat(row.bad()).isPositive();
  }

  /** Two events that trade a digit make nearly all of these competitors. */
  @Test
  void theCalculationHasTheFloorOfTwoHashedEvents() {
    Model model = Designs.model("kind=hashed samples=1024 adc.bits=12 codebook.bits=80");
    double rate =
        new MonteCarlo(model, Decoding.of(Decoders.ML), Source.UNIFORM, 2)
                .run(30_000)
                .wrongOrDoubtful()
            / 30_000.0;
    assertThat(Kinds.frameError(model.design())).isBetween(rate, 5 * rate);
  }

  @Test
  void overloadedFramesOfTheRecordingCountAgainstTheTarget() {
    Cli plan =
        Cli.run(
                "plan",
                "--from",
                "examples/spikes.wav",
                "--samples",
                256,
                "--events",
                2,
                "--overflow",
                "flag",
                "--seconds",
                0.1,
                "--json",
                "-o",
                dir.resolve("d.toml"))
            .exits(1);
    assertThat(plan.err())
        .contains("67 of the recording's 235 frames", "--events 13 holds them all");
    assertThat(plan.json().getAsJsonObject("chosen").get("frame_error").getAsDouble())
        .isCloseTo(67 / 235.0, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-q 0.05 -u 0.05", "--max-luts 2000", "--overflow flag"})
  void noRowBeatsTheChosenOneOnEverything(String flags) {
    JsonObject plan =
        Cli.run(
                Stream.concat(
                        Stream.of(
                            "plan",
                            "--from",
                            "examples/spikes.wav",
                            "--seconds",
                            0.3,
                            "--json",
                            "-o",
                            dir.resolve("d.toml")),
                        Stream.of(flags.split(" ")))
                    .toArray())
            .ok()
            .json();
    JsonObject chosen = plan.getAsJsonObject("chosen");
    assertThat(chosen.get("frame_error").getAsDouble()).isLessThanOrEqualTo(1e-6);
    assertThat(chosen.get("logic").getAsDouble()).isLessThan(6500);
    assertThat(plan.getAsJsonArray("trade_offs").asList().stream().skip(1))
        .isNotEmpty()
        .noneMatch(
            row ->
                Stream.of("bits_per_sample", "frame_error", "logic", "block_rams")
                    .allMatch(
                        key ->
                            row.getAsJsonObject().get(key).getAsDouble()
                                <= chosen.get(key).getAsDouble()));
  }

  @ParameterizedTest
  @CsvSource({"16, 1, 0", "16, 12, 1", "64, 12, 1"})
  void manyChannelsFitAPartOrAreToldThatNoneDoes(int channels, int pulseLength, int status) {
    String signal =
        IntStream.range(0, 4000)
            .mapToObj(
                i ->
                    IntStream.range(0, channels)
                        .mapToObj(
                            c ->
                                Math.floorMod(i - 37 * c, 640) < pulseLength
                                    ? "" + (100 + (i + c) % 100)
                                    : "0")
                        .collect(Collectors.joining(",", "", "\n")))
            .collect(Collectors.joining());
    Cli plan =
        Cli.pipe(
                signal,
                "plan",
                "--from",
                "-",
                "--sensors",
                channels,
                "--target",
                "ice40",
                "--seconds",
                0.1,
                "-o",
                dir.resolve("d.toml"))
            .exits(status);
    assertThat(plan.err().contains("No design with this error rate fits")).isEqualTo(status == 1);
    assertThat(
            Cli.run("cost", dir.resolve("d.toml"), "--target", "ice40")
                .ok()
                .out()
                .contains("does not fit"))
        .isEqualTo(status == 1);
  }

  @Test
  void aVeryNoisyLinkGetsAnAnswer() throws IOException {
    Design design =
        planned(
            "",
            1,
            "--samples",
            64,
            "--events",
            2,
            "--adc-bits",
            4,
            "--kind",
            "constant-weight",
            "-q",
            0.4,
            "-u",
            0.4);
    assertThat(Kinds.frameError(design)).isBetween(5e-7, 1e-6);
    assertThat(Files.readString(dir.resolve("d.toml")))
        .contains("No design with this error rate fits");
  }

  @Test
  void underNoiseEverySpillOfARecordingCounts() {
    JsonObject chosen =
        Cli.run(
                "plan",
                "--from",
                "examples/spikes.wav",
                "--samples",
                4096,
                "--events",
                1,
                "-q",
                0.02,
                "-u",
                0.02,
                "--frame-error",
                1e-3,
                "--seconds",
                0.3,
                "--json",
                "-o",
                dir.resolve("d.toml"))
            .ok()
            .json()
            .getAsJsonObject("chosen");
    Design design = Designs.load(dir.resolve("d.toml")).design();
    double registers = chosen.get("bits_per_sample").getAsDouble() * 4096 / design.registerBits();
    assertThat(registers).isGreaterThan(20);
    assertThat(chosen.get("frame_error").getAsDouble())
        .isBetween(0.999 * registers * Kinds.frameError(design), 1e-3);
  }
}
