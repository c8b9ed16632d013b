package squats.codes.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.codebook.Codebook;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.SplitMix64;

class StoredCodebookTest {
  @Test
  void theGeneratorGivesItsPublishedSequence() {
    SplitMix64 random = new SplitMix64(1234567);
    assertThat(Stream.generate(() -> Long.toUnsignedString(random.next())).limit(3))
        .containsExactly("6457827717110365317", "3203168211198807973", "9817491932198370423");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=bernoulli codebook.bits=6",
        "codebook.bits=8",
        "kind=bernoulli events=8 codebook.bits=12"
      })
  void wordsAreDistinctAndNotZeroEvenWhenFewExist(String pairs) {
    Codebook codebook = Designs.model(pairs).codebook();
    assertThat(LongStream.range(0, 48).map(n -> codebook.word(codebook.shape().event(n))[0]))
        .doesNotHaveDuplicates()
        .doesNotContain(0L);
  }

  @Test
  void densitiesAreThoseOfTheConstructions() {
    StoredCodebook paper = (StoredCodebook) Designs.model(Designs.PAPER_FINE).codebook();
    assertThat(Bits.count(paper.table()) / 2.54e6).isCloseTo(Math.log(2) / 3, within(0.001));
    Codebook even = Designs.model(Designs.PAPER_FINE + " kind=constant-weight").codebook();
    assertThat(LongStream.range(0, 25_400))
        .allMatch(n -> Bits.count(even.word(even.shape().event(n))) == 21);
  }

  @Test
  void theThresholdMovesNoWord() {
    Codebook all = Designs.model("").codebook();
    Codebook few =
        Designs.model("threshold=2 name=other overflow=flag interface=thermometer").codebook();
    assertThat(few.shape().size()).isEqualTo(16);
    assertThat(LongStream.range(0, 16).map(few.shape()::event))
        .allMatch(event -> Arrays.equals(all.word(event), few.word(event)));
  }

  @Test
  void aHopelessDrawIsRefused() {
    assertThatThrownBy(
            () ->
                Designs.model("kind=bernoulli samples=1000 events=1000 levels=1 codebook.bits=10"))
        .hasMessageContaining("too few to draw");
  }
}
