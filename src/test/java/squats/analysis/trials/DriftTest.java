package squats.analysis.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.testing.Designs;

class DriftTest {
  private static Drift of(IntToDoubleFunction sample) {
    String text =
        IntStream.range(0, 20_000)
            .mapToObj(i -> Math.round(sample.applyAsDouble(i)) + "\n")
            .collect(Collectors.joining());
    try (Input input = Designs.input(text.getBytes(StandardCharsets.UTF_8))) {
      return Drift.of(Signal.open(input));
    }
  }

  private final Random random = new Random(1);

  @Test
  void noiseIsMeasuredApartFromARampAndFromHum() {
    Drift ramp = of(i -> i / 200.0 + 3 * random.nextGaussian());
    Drift hum = of(i -> 30 * Math.sin(i / 200.0) + 3 * random.nextGaussian());
    assertThat(List.of(ramp.noise(), hum.noise()))
        .allSatisfy(noise -> assertThat(noise).isBetween(2.7, 3.6));
    assertThat(hum.tracking()).isPositive().isLessThan(ramp.tracking());
  }

  @ParameterizedTest
  @CsvSource({"4000, -60", "10000, 300", "18000, 100"})
  void aStepAnywhereGetsATrackerThatSoonGivesIn(int at, int size) {
    Drift step =
        of(i -> (i < at ? 0 : size) + (i % 1000 < 9 ? 120 : 0) + 2 * random.nextGaussian());
    assertThat(step.tracking()).isBetween(3, 6);
    assertThat(step.noise()).isBetween(1.7, 2.5);
  }

  @Test
  void aTrackerThatIsTooSlowOrCutsHeightsDrawsAWarning() {
    String text =
        IntStream.range(0, 20_000)
            .mapToObj(i -> 100 + i / 100 + (i % 1000 == 500 ? 600 : 0) + "\n")
            .collect(Collectors.joining());
    String design = "kind=syndrome adc.bits=10 range=[0,1024] threshold=10 ";
    try (Input input = Designs.input(text.getBytes(StandardCharsets.UTF_8))) {
      Signal signal = Signal.open(input);
      assertThat(Drift.warnings(signal, Designs.design(design + "baseline=100 tracking=6")))
          .isEmpty();
      assertThat(Drift.warnings(signal, Designs.design(design + "baseline=100 tracking=12")))
          .singleElement()
          .asString()
          .contains("moves faster");
      assertThat(Drift.warnings(signal, Designs.design(design + "baseline=500 tracking=6")))
          .singleElement()
          .asString()
          .contains("20 samples clipped");
    }
  }

  @Test
  void neitherNoiseNorPulsesNorAFlickeringCodeAreDrift() {
    assertThat(of(i -> (i % 200 < 20 ? 90 : 0) + 3 * random.nextGaussian()).tracking()).isZero();
    assertThat(
            of(i ->
                    (i % 900 < 4 ? 7 * (i % 900) : 0)
                        + 0.5
                        + 0.3 * Math.sin(i / 900.0)
                        + 0.1 * random.nextGaussian())
                .tracking())
        .isZero();
  }
}
