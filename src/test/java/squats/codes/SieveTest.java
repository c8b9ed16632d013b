package squats.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.codebook.Budget;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.codebook.Sieve;
import squats.model.decode.Decoded;
import squats.model.decode.Decoders;
import squats.model.decode.Decoding;
import squats.model.decode.FrameDecoder;
import squats.model.decode.Status;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.testing.Designs;

class SieveTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        Designs.PAPER_FINE,
        Designs.PAPER_ROM,
        Designs.PAPER_FINE + " codebook.bits=170",
        "samples=64 levels=1 events=20 codebook.bits=300",
        "events=1 codebook.bits=9",
        Designs.HASHED_SMALL,
        "kind=hashed samples=700 levels=90 events=9 threshold=1 codebook.bits=255",
        "kind=hashed samples=300 events=100 codebook.bits=1279",
        "kind=hashed events=1 codebook.bits=13"
      })
  void equalsAWordByWordScan(String pairs) {
    Codebook codebook = Designs.model(pairs).codebook();
    Shape shape = codebook.shape();
    Sieve sieve = codebook.sieves().get();
    Random random = new Random(3);
    int most = shape.size() > 50_000 ? 2 * shape.events() : 3 * shape.events();
    for (int trial = 0; trial < 30; trial++) {
      long[] register =
          codebook.register(
              random.longs(random.nextInt(most + 1), 0, shape.size()).map(shape::event).toArray());
      int indexes = shape.indexes() - trial % 2;
      long[] expected =
          LongStream.range(0, shape.size())
              .map(shape::event)
              .filter(
                  event -> {
                    long[] both = register.clone();
                    codebook.addInto(event, both);
                    return Arrays.equals(both, register) && Events.index(event) < indexes;
                  })
              .toArray();
      assertThat(sieve.sift(register, indexes, 0, new Budget(Long.MAX_VALUE)).sorted())
          .isEqualTo(expected);
    }
  }

  @Test
  void comaKeepsEverySlotAndBreaksTiesFromItsSeed() {
    Model model = Designs.model("");
    long[] events = {Events.of(0, 1, 0), Events.of(0, 1, 5), Events.of(0, 4, 2)};
    List<Register> frame =
        List.of(new Register(model.codebook().register(events), true, false, false));
    Set<Long> firsts = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      FrameDecoder coma =
          FrameDecoder.factory(model, new Decoding(Decoders.COMA, 1000, seed)).get();
      Decoded decoded = coma.decode(5, frame);
      assertThat(decoded.status()).isEqualTo(Status.INCONSISTENT);
      assertThat(decoded.events())
          .hasSize(2)
          .endsWith(events[2])
          .isEqualTo(coma.decode(5, frame).events());
      firsts.add(decoded.events()[0]);
    }
    assertThat(firsts).containsExactlyInAnyOrder(events[0], events[1]);
  }
}
