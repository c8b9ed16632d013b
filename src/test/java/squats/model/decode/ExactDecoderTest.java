package squats.model.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.testing.Designs;

class ExactDecoderTest {
  static Stream<String> tinyDesigns() {
    return Stream.of(
            "kind=bernoulli codebook.bits=6",
            "kind=bernoulli codebook.bits=10",
            "codebook.bits=8",
            "kind=hashed codebook.bits=11",
            "codebook.bits=12 levels=4 threshold=1.5")
        .flatMap(
            kind ->
                IntStream.rangeClosed(1, 3)
                    .mapToObj(k -> "samples=6 levels=3 " + kind + " events=" + k + " seed=" + k));
  }

  private static FrameDecoder decoder(Model model, long budget) {
    return FrameDecoder.factory(model, new Decoding(Decoders.ML, budget, 1)).get();
  }

  @ParameterizedTest
  @MethodSource("tinyDesigns")
  void everyPossibleRegisterGetsItsTrueStatus(String pairs) {
    Model model = Designs.model(pairs + " overflow=flag");
    BruteForce brute = new BruteForce(model);
    FrameDecoder decoder = decoder(model, Decoding.DEFAULT_BUDGET);
    for (long bits = 0; bits < 1 << model.bits(); bits++) {
      List<Register> plain = List.of(new Register(new long[] {bits}, true, false, false));
      List<Register> flagged = List.of(new Register(new long[] {bits}, true, true, false));
      Decoded decoded = decoder.decode(0, plain);
      if (!brute.causes(plain).isEmpty()) {
        BruteForce.check(decoded, brute.causes(plain));
      } else if (!brute.causes(flagged).isEmpty()) {
        assertThat(decoded.status()).isEqualTo(Status.OVERLOADED);
        assertThat(model.codebook().register(decoded.events())).containsExactly(bits);
      } else {
        assertThat(decoded.status()).isEqualTo(Status.INCONSISTENT);
      }
      assertThat(decoder.decode(0, flagged).status()).isEqualTo(Status.OVERLOADED);
    }
  }

  @ParameterizedTest
  @MethodSource("tinyDesigns")
  void spilledFramesUseTheCountAndTheOrder(String pairs) {
    Model model = Designs.model(pairs);
    BruteForce brute = new BruteForce(model);
    FrameDecoder decoder = decoder(model, Decoding.DEFAULT_BUDGET);
    for (List<Register> output : brute.outputs()) {
      BruteForce.check(decoder.decode(0, output), brute.causes(output));
      if (output.size() > 1) {
        List<Register> swapped = new ArrayList<>(output);
        swapped.set(0, new Register(output.get(1).bits(), false, false, false));
        swapped.set(1, new Register(output.get(0).bits(), output.get(1).last(), false, false));
        assertThat(decoder.decode(0, swapped).status() == Status.INCONSISTENT)
            .isEqualTo(brute.causes(swapped).isEmpty());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 150, 400, 1500})
  void aShortBudgetGivesUpAndNeverMisleads(long budget) {
    Model model = Designs.model("samples=6 levels=3 events=3 kind=bernoulli codebook.bits=8");
    BruteForce brute = new BruteForce(model);
    FrameDecoder decoder = decoder(model, budget);
    StatusCounts counts = new StatusCounts();
    for (List<Register> output : brute.outputs()) {
      Decoded decoded = decoder.decode(0, output);
      counts.add(decoded.status());
      if (decoded.status() != Status.GAVE_UP) {
        BruteForce.check(decoded, brute.causes(output));
      }
    }
    assertThat(counts.of(Status.GAVE_UP)).isPositive().isLessThan(counts.frames());
  }
}
