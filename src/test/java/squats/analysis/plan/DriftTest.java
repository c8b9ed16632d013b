package squats.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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
