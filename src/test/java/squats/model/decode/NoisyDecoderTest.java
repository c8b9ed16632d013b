package squats.model.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.model.codebook.Budget;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.codebook.Sieve;
import squats.model.codebook.Survivors;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Channel;
import squats.testing.Designs;
import squats.util.Bits;

class NoisyDecoderTest {
  static Stream<String> tinyDesigns() {
    return Stream.of(
            "kind=bernoulli codebook.bits=9", "kind=hashed codebook.bits=14", "codebook.bits=20")
        .flatMap(
            kind ->
                Stream.of(
                        "zero_to_one=0.1 one_to_zero=0.1",
                        "zero_to_one=0.4 one_to_zero=0.05 events=3",
                        "zero_to_one=0.2",
                        "one_to_zero=0.3")
                    .flatMap(
                        noise ->
                            Stream.of("flag", "spill")
                                .map(
                                    overflow ->
                                        "samples=5 levels=3 "
                                            + kind
                                            + " "
                                            + noise
                                            + " overflow="
                                            + overflow)));
  }

  private static double likelihood(Model model, List<Register> sent, List<Register> received) {
    Noise noise = model.design().noise();
    double product = 1;
    for (int r = 0; r < sent.size(); r++) {
      for (int bit = 0; bit < model.bits(); bit++) {
        boolean one = Bits.get(sent.get(r).bits(), bit);
        double flip = one ? noise.oneToZero() : noise.zeroToOne();
        product *= one == Bits.get(received.get(r).bits(), bit) ? 1 - flip : flip;
      }
    }
    return product;
  }

  @ParameterizedTest
  @MethodSource("tinyDesigns")
  void noAdmissibleFrameIsLikelierButByEventsThatChanceExplains(String pairs) {
    Model model = Designs.model(pairs);
    List<List<Register>> outputs =
        new BruteForce(model)
            .outputs().stream().filter(output -> !output.get(0).overflow()).toList();
    FrameDecoder decoder = FrameDecoder.factory(model, Decoding.of(Decoders.ML)).get();
    for (int n = 0; n < 120; n++) {
      Noise noise = n % 4 == 0 ? new Noise(0.3, 0.3) : model.design().noise();
      List<Register> received =
          new Channel(model, noise, 1).send(n, outputs.get(n * 37 % outputs.size())).registers();
      double best =
          outputs.stream()
              .filter(sent -> sent.size() == received.size())
              .mapToDouble(sent -> likelihood(model, sent, received))
              .max()
              .orElseThrow();
      Decoded decoded = decoder.decode(n, received);
      // Flips at other rates than the stated ones may be refused, and impossible ones must be.
      if (best == 0 || n % 4 != 0) {
        assertThat(decoded.status().doubtful()).isEqualTo(best == 0);
      }
      int[] codes = new int[5];
      Arrays.fill(codes, model.design().adc().zero());
      LongStream.of(decoded.events())
          .forEach(event -> codes[Events.index(event)] = Events.code(event));
      if (!decoded.status().doubtful()) {
        assertThat(Designs.encode(model, codes))
            .hasSameSizeAs(received)
            .noneMatch(Register::overflow);
        // Each event that was left out as chance may cost the odds of one more event.
        int k = model.design().frame().events();
        double odds =
            Math.pow(
                (double) model.codebook().shape().size() / k,
                received.size() * k - decoded.events().length);
        assertThat(likelihood(model, Designs.encode(model, codes), received))
            .isBetween(0.9999 * best / odds, 1.0001 * best);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Designs.HASHED_SMALL,
        Designs.PAPER_ROM,
        "kind=hashed samples=300 levels=30 events=9 codebook.bits=511",
        "adc.groups=2 kind=hashed"
      })
  void theTolerantSieveEqualsAScan(String pairs) {
    Codebook codebook = Designs.model(pairs).codebook();
    Shape shape = codebook.shape();
    Sieve sieve = codebook.sieves().get();
    Random random = new Random(6);
    for (int misses = 0; misses < 20; misses++) {
      long[] register =
          codebook.register(
              random.longs(shape.events(), 0, shape.size()).map(shape::event).toArray());
      int most = misses;
      long[] expected =
          LongStream.range(0, shape.size())
              .map(shape::event)
              .filter(e -> Survivors.outside(codebook.word(e), 0, register) <= most)
              .toArray();
      assertThat(sieve.sift(register, shape.indexes(), misses, new Budget(Long.MAX_VALUE)).sorted())
          .isEqualTo(expected);
    }
  }

  @Test
  void mlBeatsNoisyComaWhichBeatsComa() {
    Model model =
        Designs.model(
            Designs.HASHED_SMALL + " codebook.bits=160 zero_to_one=0.03 one_to_zero=0.03");
    long[] wrong =
        Stream.of(Decoders.ML, Decoders.NOISY_COMA, Decoders.COMA)
            .mapToLong(
                method ->
                    new MonteCarlo(model, Decoding.of(method), Source.UNIFORM, 3).run(300).wrong())
            .toArray();
    assertThat(wrong[0]).isZero();
    assertThat(wrong[1]).isBetween(1L, 120L);
    assertThat(wrong[2]).isGreaterThan(270);
    assertThat(
            new MonteCarlo(model, new Decoding(Decoders.ML, 100, 1), Source.UNIFORM, 3)
                .run(20)
                .statuses()
                .of(Status.GAVE_UP))
        .isEqualTo(20);
  }

  @Test
  @Tag("slow")
  void theChannelFlipsAtItsRates() {
    long[] half = {-1, 0};
    List<long[]> received =
        LongStream.range(0, 2000)
            .mapToObj(
                n ->
                    new Channel(Designs.model("codebook.bits=128"), new Noise(0.4, 0.1), 1)
                        .send(n, List.of(new Register(half, true, false, false)))
                        .registers()
                        .get(0)
                        .bits())
            .toList();
    assertThat(received.stream().mapToInt(bits -> Long.bitCount(bits[0])).average().orElseThrow())
        .isCloseTo(64 * 0.9, within(0.3));
    assertThat(received.stream().mapToInt(bits -> Long.bitCount(bits[1])).average().orElseThrow())
        .isCloseTo(64 * 0.4, within(0.3));
  }
}
