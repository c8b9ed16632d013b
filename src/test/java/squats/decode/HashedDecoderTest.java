package squats.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.codebook.Shape;
import squats.codebook.SplitMix64;
import squats.codebook.StoredCodebook;
import squats.encoder.Model;
import squats.encoder.Register;
import squats.study.MonteCarlo;
import squats.study.Source;
import squats.study.Tally;
import squats.testing.Designs;

class HashedDecoderTest {
  private static Model listed(Model model) {
    Shape shape = model.codebook().shape();
    return new Model(
        model.design(),
        new StoredCodebook(
            shape,
            LongStream.range(0, shape.size())
                .flatMap(n -> LongStream.of(model.codebook().word(shape.event(n))))
                .toArray()));
  }

  @ParameterizedTest
  @EnumSource(Decoding.Method.class)
  void agreesWithTheStoredDecoderOnTheListedCodebook(Decoding.Method method) {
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
      assertThat(got.status()).isEqualTo(expected.status());
      if (got.status() == Status.UNIQUE || method == Decoding.Method.COMA) {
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
    FrameDecoder decoder = FrameDecoder.factory(model, Decoding.of(Decoding.Method.ML)).get();
    long[] bits = new long[model.bits() / 64];
    Arrays.fill(bits, -1);
    assertThat(decoder.decode(0, List.of(new Register(bits, true, false, false))).status())
        .isEqualTo(Status.GAVE_UP);
    Arrays.setAll(bits, i -> new SplitMix64(i).next());
    assertThat(decoder.decode(0, List.of(new Register(bits, true, false, false))).status())
        .isEqualTo(Status.INCONSISTENT);
    Tally tally = new MonteCarlo(model, Decoding.of(Decoding.Method.ML), Source.BURST, 20).run(300);
    assertThat(tally.wrong()).isZero();
    assertThat(tally.statuses().of(Status.UNIQUE)).isEqualTo(300);
  }
}
