package squats.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.testing.Cli;
import squats.testing.Designs;

@Tag("slow")
class LadderFitTest {
  @TempDir Path dir;

  /** The errors are from Table I of J. Max, "Quantizing for Minimum Distortion", 1960. */
  @ParameterizedTest
  @CsvSource({"2, 0.3634", "7, 0.04400", "8, 0.03454", "16, 0.009497", "32, 0.002499"})
  void aGaussianGetsMaxsLevels(int levels, double error) {
    NormalDistribution normal = new NormalDistribution();
    double[] samples =
        IntStream.range(0, 100_000)
            .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / 100_000))
            .toArray();
    double[] values =
        DoubleStream.concat(
                DoubleStream.of(LloydMax.values(samples, levels / 2 * 2, levels % 2 == 1)),
                DoubleStream.of(0).limit(levels % 2))
            .toArray();
    assertThat(values).hasSize(levels);
    assertThat(
            DoubleStream.of(samples)
                .map(x -> DoubleStream.of(values).map(v -> (v - x) * (v - x)).min().orElseThrow())
                .average()
                .orElseThrow())
        .isCloseTo(error, withinPercentage(1));
  }

  @Test
  void thereAreNoMoreLevelsThanDifferentSamples() {
    assertThat(LloydMax.values(new double[] {3, 3, -1, 7, 3}, 8, false)).containsExactly(-1, 3, 7);
  }

  @Test
  @Tag("long")
  void planPutsTheLevelsWhereTheEventsAre() throws IOException {
    Random random = new Random(1);
    List<Double> samples =
        IntStream.range(0, 8000)
            .mapToObj(i -> 50 + (i % 40 > 0 ? 0 : i % 400 == 0 ? 1000 : 30) + random.nextGaussian())
            .toList();
    Path signal =
        Files.write(dir.resolve("signal.csv"), samples.stream().map(Object::toString).toList());
    Path design = dir.resolve("fitted.toml");
    assertThat(
            Cli.run(
                    "plan",
                    "--from",
                    signal,
                    "--fit-references",
                    "--adc-bits",
                    4,
                    "--kind",
                    "syndrome",
                    "--seconds",
                    0.2,
                    "-o",
                    design)
                .ok()
                .err())
        .contains("16 uneven levels");
    Adc adc = Designs.parse(Files.readString(design)).adc();
    Quantizer quantizer = new Quantizer(adc);
    for (double sample : samples) {
      assertThat(adc.eventCodes().contains(quantizer.code(sample))).isEqualTo(sample > 60);
      assertThat(adc.value(quantizer.code(sample)))
          .isCloseTo(sample, within(sample > 60 ? 1.5 : 5));
    }
  }
}
