package squats.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.testing.Cli;

class BoundsTest {
  private static BigInteger choose(long n, long k) {
    BigInteger count = BigInteger.ONE;
    for (long i = 1; i <= k; i++) {
      count = count.multiply(BigInteger.valueOf(n - i + 1)).divide(BigInteger.valueOf(i));
    }
    return count;
  }

  /** The logarithm of a count times l^i. */
  private static double log2(BigInteger count, int levels, int i) {
    BigInteger all = count.multiply(BigInteger.valueOf(levels).pow(i));
    int shift = Math.max(0, all.bitLength() - 60);
    return shift + Math.log(all.shiftRight(shift).doubleValue()) / Math.log(2);
  }

  @ParameterizedTest
  @CsvSource({
    "100,3,254",
    "50,2,2",
    "5,1,1",
    "10,9,1",
    "40,30,2",
    "900,36,512",
    "1099511627776,200,65535"
  })
  void agreesWithTheFormulasInExactIntegers(long t, int k, int l) {
    double theorem = 0;
    double overall = 0;
    BigInteger frames = BigInteger.ONE;
    for (int i = 1; i <= k; i++) {
      theorem = Math.max(theorem, 1.25 * k / i * log2(choose(t - k, i), l, i));
      overall = Math.max(overall, 1.25 * k / i * log2(choose(t, k), l, i));
      frames = frames.add(choose(t, i).multiply(BigInteger.valueOf(l).pow(i)));
    }
    double corollary = 1.25 * log2(BigInteger.valueOf(t).pow(k), l, k);
    assertThat(Bounds.theorem1(t, k, l, 0.25)).isCloseTo(theorem, within(1e-6));
    assertThat(Bounds.corollary1(t, k, l, 0.25))
        .isCloseTo(corollary, within(1e-6))
        .isGreaterThan(theorem);
    assertThat(Bounds.proposition1(t, k, l, 0.25))
        .isCloseTo(2.718281828459 * corollary, within(1e-6));
    assertThat(Bounds.proposition2(t, k, l, 0.25)).isCloseTo(overall, within(1e-6));
    assertThat(Bounds.counting(t, k, l)).isCloseTo(log2(frames, 1, 0), within(1e-6));
  }

  @Test
  void structuredSparsityChoosesSensorsByTheLimitOfAnInstant() {
    double most = 0;
    for (int s = 1; s <= 3; s++) {
      for (int t = 1; t <= 12; t++) {
        most =
            Math.max(
                most, 36.0 / (s * t) * log2(choose(10, 3).multiply(choose(90, 12)), 16, s * t));
      }
    }
    assertThat(Bounds.proposition2Structured(10, 90, 3, 12, 16, 0))
        .isCloseTo(most, within(1e-6))
        .isLessThan(Bounds.proposition2(900, 36, 16, 0));
  }

  @Test
  void aFullFrameCountsAsRawSamples() {
    assertThat(Bounds.counting(1 << 30, 1 << 30, 255)).isCloseTo(8.0 * (1 << 30), within(0.01));
    assertThat(Bounds.theorem1(7, 7, 3, 0)).isNaN();
  }

  @Test
  void theRepetitionMarginMakesThePapersCountOfWordsJustEnough() {
    double bits = Bounds.corollary1(100, 1, 30, Bounds.repetitionMargin(1));
    double ones = bits * Math.log(2);
    assertThat(Math.pow(bits / ones, ones)).isCloseTo(3000, within(1e-6));
    assertThat(Bounds.repetitionMargin(2)).isZero();
  }

  @Test
  void levelsAndTheNoiseFactor() {
    assertThat(Bounds.levels(100, 3, 60, 1)).isEqualTo(10);
    assertThat(Bounds.levels(100, 3, 10, 1)).isEqualTo(2);
    assertThat(Bounds.noiseFactor(0.2, 0.5)).isCloseTo(5, within(1e-12));
    assertThatThrownBy(() -> Bounds.noiseFactor(0, 1)).hasMessageContaining("oneToZero");
    assertThatThrownBy(() -> Bounds.counting(3, 4, 1)).hasMessageContaining("from 1 to 3");
  }

  @Test
  void theCommandTakesADesignOrOptions(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("d.toml");
    Files.writeString(
        file,
        "name='d'\n[frame]\nsamples=64\nevents=2\n[adc]\nlevels=16\nrange=[-2,2]\n[codebook]\nkind='hashed'\nbits=64\n[noise]\nzero_to_one=0.2\n");
    JsonObject json = Cli.run("bounds", file, "--json").ok().json();
    assertThat(json)
        .isEqualTo(
            Cli.run(
                    "bounds",
                    "--samples=64",
                    "--events=2",
                    "--levels=16",
                    "--zero-to-one=0.2",
                    "--json")
                .ok()
                .json());
    assertThat(json.getAsJsonObject("corollary_1").get("rate").getAsDouble())
        .isCloseTo(20.0 / 64, within(1e-12));
    assertThat(json.get("noise_factor").getAsDouble()).isEqualTo(1.25);
    assertThat(Cli.run("bounds", file, "--sensors=4", "--margin=1").ok().out())
        .containsPattern("Corollary 1 \\(ml\\) +48.0 +0.1875");
    assertThat(Cli.run("bounds", file, "--events=64").ok().out()).contains("undefined");
    Cli.run("bounds", "--samples=5").refused("--events", "missing");
    Cli.run("bounds", file, "--events=65").refused("--events", "from 1 to 64");
    Cli.run("bounds", file, "--margin=NaN").refused("--margin");
    Cli.run("bounds", file, "--one-to-zero=1").refused("--one-to-zero");
    Cli.run("bounds", file, "--per-sensor=1").refused("--per-instant");
  }
}
