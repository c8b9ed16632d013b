package squats.codes.hashed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.codes.stored.StoredCodebook;
import squats.model.codebook.Shape;
import squats.model.decode.Decoded;
import squats.model.decode.Decoder;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.decode.FrameDecoder;
import squats.model.decode.Status;
import squats.model.encode.Codewords;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.testing.Designs;
import squats.util.SplitMix64;

class HashedDecoderTest {
  private static Model listed(Model model) {
    Shape shape = model.codebook().shape();
    return new Model(
        model.design(),
        new Codewords(
            model.design(),
            new StoredCodebook(
                shape,
                LongStream.range(0, shape.size())
                    .flatMap(n -> LongStream.of(model.codebook().word(shape.event(n))))
                    .toArray())));
  }

  @ParameterizedTest
  @FieldSource("squats.model.decode.Decoders#FOR_OR")
  @Tag("slow")
  void agreesWithTheStoredDecoderOnTheListedCodebook(Decoder method) {
    Model hashed = Designs.model(Designs.HASHED_SMALL + " codebook.bits=62 threshold=0.2");
    FrameDecoder walk = FrameDecoder.factory(hashed, Decoding.of(method)).get();
    FrameDecoder table = FrameDecoder.factory(listed(hashed), Decoding.of(method)).get();
    Shape shape = hashed.codebook().shape();
    Random random = new Random(5);
    for (int n = 0; n < 1500; n++) {
      List<Register> frame =
          List.of(
              new Register(
                  hashed
                      .codebook()
                      .register(random.longs(n % 5, 0, shape.size()).map(shape::event).toArray()),
                  true,
                  false,
                  false));
      Decoded expected = table.decode(n, frame);
      Decoded got = walk.decode(n, frame);
      // Only the search is sure to name the same cause within its budget; scomp's ties depend on
      // the order.
      if (method == Decoders.ML) {
        assertThat(got.status()).isEqualTo(expected.status());
      } else if (method != Decoders.SCOMP || n % 5 < 2) {
        assertThat(got.status().doubtful()).isEqualTo(expected.status().doubtful());
      }
      if (got.status() == Status.UNIQUE || method == Decoders.COMA) {
        assertThat(got.events()).isEqualTo(expected.events());
      }
      if (got.status() == Status.AMBIGUOUS) {
        assertThat(got.events()).hasSameSizeAs(expected.events());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Designs.HASHED_WIDE,
        Designs.HASHED_HUGE,
        Designs.HASHED_HUGE + " samples=16777216 codebook.bits=640"
      })
  void hostileRegistersEndWithATrueStatus(String pairs) {
    Model model = Designs.model(pairs);
    FrameDecoder decoder = FrameDecoder.factory(model, Decoding.of(Decoders.ML)).get();
    long[] bits = new long[model.bits() / 64];
    Arrays.fill(bits, -1);
    assertThat(decoder.decode(0, List.of(new Register(bits, true, false, false))).status())
        .isEqualTo(Status.GAVE_UP);
    Arrays.setAll(bits, i -> new SplitMix64(i).next());
    assertThat(decoder.decode(0, List.of(new Register(bits, true, false, false))).status())
        .isEqualTo(Status.INCONSISTENT);
    TrialCounts counts = new MonteCarlo(model, Decoding.of(Decoders.ML), Source.BURST, 20).run(300);
    assertThat(counts.wrong()).isZero();
    assertThat(counts.statuses().of(Status.UNIQUE)).isEqualTo(300);
  }
}
