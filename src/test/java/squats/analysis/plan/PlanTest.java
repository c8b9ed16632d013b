package squats.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.Tally;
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
  void theBoundIsCloseAboveTheMeasuredRate(String pairs) {
    Model model = Designs.model(Designs.PAPER_FINE + " " + pairs);
    Tally tally =
        new MonteCarlo(
                model,
                Decoding.of(Decoders.ML),
                Source.UNIFORM,
                model.design().frame().events() - 1)
            .run(30_000);
    double rate = tally.statuses().doubtful() / 30_000.0;
    assertThat(Kinds.frameError(model.design())).isBetween(0.8 * rate, 5 * rate);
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
}
