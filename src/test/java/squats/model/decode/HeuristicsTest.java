package squats.model.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.codes.stored.StoredCodebook;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.encode.Codewords;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.family.Kinds;
import squats.testing.Designs;

class HeuristicsTest {
  /**
   * The register 1111 is the OR of words 0 and 1. Only word 0 has a bit of its own; word 4 does not
   * fit.
   */
  @ParameterizedTest
  @CsvSource({"DD, 0, GAVE_UP", "SCOMP, 0 1, ESTIMATE", "COMA, 0 1 2 3, GAVE_UP"})
  void eachTakesWhatItsDefinitionSays(String decoder, String indexes, Status status) {
    Design design = Designs.design("samples=5 levels=1 range=[0,2] codebook.bits=5");
    Model model =
        new Model(
            design,
            new Codewords(
                design,
                new StoredCodebook(
                    Shape.of(design), new long[] {0b0011, 0b1100, 0b0110, 0b1000, 0b10001})));
    Decoded decoded =
        FrameDecoder.factory(model, Decoding.of(Kinds.decoder(design, decoder, "test")))
            .get()
            .decode(0, List.of(new Register(new long[] {0b1111}, true, false, false)));
    assertThat(decoded.status()).isEqualTo(status);
    assertThat(LongStream.of(decoded.events()).mapToObj(e -> "" + Events.index(e)))
        .containsExactly(indexes.split(" "));
  }
}
