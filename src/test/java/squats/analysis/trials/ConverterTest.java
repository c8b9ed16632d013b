package squats.analysis.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.model.adc.ComparatorBank;
import squats.model.adc.Comparators;
import squats.model.design.Design;
import squats.testing.Cli;
import squats.testing.Designs;

class ConverterTest {
  private static final String DESIGN =
      "samples=64 events=4 adc.bits=6 range=[-32,32] kind=syndrome interface=thermometer ";
  @TempDir Path dir;

  @Test
  void smallFlawsCostWhatTheTextbookSays() {
    Design design = Designs.design("adc.bits=10 range=[-512,512] kind=syndrome");
    Linearity noisy = Linearity.of(design, new Comparators(0, 0.2, 1));
    assertThat(noisy.dnl()).isZero();
    assertThat(noisy.effectiveBits())
        .isCloseTo(10 - Math.log(1 + 12 * 0.04) / Math.log(4), within(0.01));
    assertThat(noisy.falseChance()).isCloseTo(2 * 0.00621, within(2e-4));

    Comparators uneven = new Comparators(0.1, 0, 1);
    ComparatorBank bank = uneven.bank(design.adc(), 0);
    Linearity figures = Linearity.of(design, uneven);
    assertThat(figures.inl())
        .isCloseTo(
            IntStream.range(0, 1023)
                .mapToDouble(j -> Math.abs(bank.reference(j) - (j - 511.5)))
                .max()
                .orElseThrow(),
            within(1e-9));
    assertThat(figures.dnl())
        .isCloseTo(
            IntStream.range(1, 1023)
                .mapToDouble(j -> Math.abs(bank.reference(j) - bank.reference(j - 1) - 1))
                .max()
                .orElseThrow(),
            within(1e-9));
    assertThat(figures.effectiveBits())
        .isCloseTo(10 - Math.log(1 + 12 * 0.01) / Math.log(4), within(0.015));
    assertThat(figures.missingCodes()).isZero();
    assertThat(Linearity.of(design, new Comparators(2, 0, 1)).missingCodes()).isPositive();
  }

  @Test
  void falseEventsComeAtTheStatedRateAndAThresholdEndsThem() throws IOException {
    JsonObject open = evaluate("threshold=0");
    assertThat(open.get("false_events").getAsDouble())
        .isCloseTo(open.get("false_chance_at_rest").getAsDouble() * 2000 * 63, withinPercentage(10))
        .isGreaterThan(1000);
    JsonObject guarded = evaluate("threshold=2");
    assertThat(guarded.get("false_chance_at_rest").getAsDouble()).isLessThan(1e-15);
    assertThat(guarded.get("false_events").getAsLong())
        .as("samples just under the threshold")
        .isLessThan(20);
  }

  @Test
  @Tag("slow")
  void runDrivesTheRtlWithWhatTheComparatorsGive() throws IOException {
    Path design = Designs.file(dir, DESIGN + "threshold=1");
    Path signal =
        Files.write(
            dir.resolve("signal.csv"),
            IntStream.range(0, 640)
                .mapToObj(
                    i -> i % 20 == 0 ? i % 40 == 0 ? "1.6" : "20" : i % 20 == 10 ? "1.4" : "0")
                .toList());
    JsonObject run =
        Cli.run(
                "run",
                design,
                signal,
                "-o",
                dir.resolve("out"),
                "--comparator-offset",
                0.5,
                "--comparator-noise",
                0.7,
                "--json",
                "--strict")
            .ok()
            .json();
    JsonObject converter = run.getAsJsonObject("converter");
    long missed = converter.get("missed_events").getAsLong();
    long extra = converter.get("false_events").getAsLong();
    assertThat(converter.get("ideal_events").getAsLong()).isEqualTo(32);
    assertThat(List.of(missed, extra)).allMatch(count -> count > 0);
    assertThat(Files.readAllLines(dir.resolve("out/events.csv")))
        .hasSize((int) (1 + 32 - missed + extra));
  }

  @Test
  void flawsThatMakeNoSenseAreRefused() throws IOException {
    Cli.run("evaluate", Designs.file(dir, DESIGN), "--comparator-noise", -1)
        .refused("--comparator-noise", "from 0 to 16");
    Cli.run("evaluate", Designs.file(dir, Designs.HASHED_HUGE), "--comparator-offset", 1)
        .refused("4,095 comparators");
  }

  private JsonObject evaluate(String pairs) throws IOException {
    return Cli.run(
            "evaluate",
            Designs.file(dir, DESIGN + pairs),
            "--events",
            1,
            "--frames",
            2000,
            "--comparator-noise",
            0.2,
            "--json")
        .ok()
        .json()
        .getAsJsonObject("converter");
  }
}
