package squats.model.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.family.Kinds;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Bits;

/** No decoder gives a good status to events that do not fit. */
class FitTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults");

  static Stream<String> decoders() {
    return Decoders.FOR_OR.stream().map(Decoder::name);
  }

  @ParameterizedTest
  @MethodSource("decoders")
  void noiseHidesNoOverload(String decoder, @TempDir Path dir) throws IOException {
    Path noisy = FAULTS.resolve("noise-hides-overload.toml");
    Path clean =
        Files.writeString(
            dir.resolve("clean.toml"), Files.readString(noisy).replaceAll("(?s)\\[noise.*", ""));
    Random random = new Random(1);
    String junk =
        Stream.generate(() -> Bits.hex(random.longs(2).toArray(), 128) + "\n")
            .limit(20)
            .collect(Collectors.joining());
    for (Path design : List.of(noisy, clean)) {
      assertThat(
              Cli.run(
                      "decode",
                      design,
                      FAULTS.resolve("noise-hides-overload.hex"),
                      "--decoder",
                      decoder)
                  .ok()
                  .out()
                  .lines()
                  .skip(1))
          .containsExactly(
              "0,0,1,3,3,overloaded",
              "0,0,5,9,9,overloaded",
              "0,1,2,4,4,overloaded",
              "0,1,11,7,7,overloaded");
      assertThat(Cli.pipe(junk, "decode", design, "-", "--decoder", decoder).ok().err())
          .contains("20 frames: 20 inconsistent");
    }
  }

  /**
   * The register is far too short, so the quick decoders often fail, and only ml can be right about
   * it.
   */
  @ParameterizedTest
  @MethodSource("decoders")
  void aGoodStatusMeansThatTheEventsGiveTheRegisters(String name) {
    Model model = Designs.model("samples=6 levels=3 kind=bernoulli codebook.bits=9");
    BruteForce brute = new BruteForce(model);
    FrameDecoder decoder =
        FrameDecoder.factory(model, Decoding.of(Kinds.decoder(model.design(), name, "test"))).get();
    StatusCounts counts = new StatusCounts();
    for (List<Register> output : brute.outputs()) {
      Decoded decoded = decoder.decode(0, output);
      counts.add(decoded.status());
      if (!decoded.status().doubtful()) {
        assertThat(brute.causes(output)).contains(LongStream.of(decoded.events()).boxed().toList());
      }
    }
    assertThat(counts.doubtful()).isPositive().isLessThan(counts.frames());
    assertThat(counts.of(Status.OVERLOADED) + counts.of(Status.INCONSISTENT)).isZero();
  }

  /** The product's chance is too small to count, so the same rule runs with a larger one. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-1, 1e-2, 1e-3})
  void falseAlarmsAreNoMoreCommonThanStated(double chance) {
    Model model = Designs.model("sensors=2 codebook.bits=128 zero_to_one=0.05 one_to_zero=0.03");
    TrialCounts counts =
        new MonteCarlo(model, Decoding.of(new MaximumLikelihood(chance)), Source.UNIFORM, 2)
            .run(20_000);
    assertThat((double) counts.statuses().doubtful() / 20_000).isBetween(chance / 20, chance);
  }

  @Test
  void theLimitOnFlipsIsTheBinomialTail() {
    for (int bits : new int[] {0, 1, 30, 384}) {
      assertThat(Fit.mostFlips(bits, 0.01, 1e-6))
          .isEqualTo(new BinomialDistribution(bits, 0.01).inverseCumulativeProbability(1 - 1e-6));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"0.01, 3000, 0", "0.03, 600, 1", "0.05, 150, 2"})
  void theWideDesignSurvivesFlips(double rate, int frames, int mostWrong) {
    Model model =
        Designs.model(Designs.HASHED_WIDE + " zero_to_one=" + rate + " one_to_zero=" + rate);
    TrialCounts counts =
        new MonteCarlo(model, Decoding.of(Decoders.ML), Source.UNIFORM, 8).run(frames);
    assertThat(counts.wrong()).isLessThanOrEqualTo(mostWrong);
    assertThat(counts.statuses().doubtful()).isLessThanOrEqualTo(mostWrong);
  }

  /** The likeliest set alone has a false event in 2e-3 of these frames. */
  @Test
  void aStrayOneDoesNotBecomeAnEvent() {
    Model model = Designs.model(Designs.HASHED_WIDE + " zero_to_one=0.01 one_to_zero=0.01");
    assertThat(new MonteCarlo(model, Decoding.of(Decoders.ML), Source.UNIFORM, 7).run(3000).wrong())
        .isZero();
  }

  @Test
  void oneEventTooManyInANoisyNetworkIsSeen() {
    Model model =
        Designs.model(
            Designs.HASHED_WIDE + " sensors=2 samples=512 zero_to_one=0.01 one_to_zero=0.01");
    TrialCounts counts =
        new MonteCarlo(model, Decoding.of(Decoders.ML), Source.UNIFORM, 9).run(300);
    assertThat(counts.statuses().of(Status.OVERLOADED)).isGreaterThan(270);
    assertThat(counts.silentlyWrong() / 300.0)
        .isLessThan(Kinds.hiddenOverload(model.design()).orElseThrow());
  }
}
