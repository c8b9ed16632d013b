package squats.codes.hashed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Bits;

class HashedTest {
  @Property(seed = "4", tries = 60)
  void wordsFollowTheHashBitsAndAreDistinctAtAnyLength(
      @ForAll @IntRange(min = 1, max = 70) int samples,
      @ForAll @IntRange(min = 1, max = 70) int levels,
      @ForAll @IntRange(min = 1, max = 70) int k,
      @ForAll @IntRange(max = 300) int spare) {
    int least = 2 * (Bits.width(samples - 1) + Bits.width(levels));
    Hashed codebook =
        (Hashed)
            Designs.model(
                    String.format(
                        "kind=hashed samples=%d levels=%d events=%d codebook.bits=%d seed=%d",
                        samples, levels, Math.min(k, samples), least + spare, k))
                .codebook();
    Set<BitSet> words = new HashSet<>();
    for (long n = 0; n < codebook.shape().size(); n++) {
      long event = codebook.shape().event(n);
      long mixed = codebook.mixer().mix(codebook.layout().address(event));
      BitSet expected = new BitSet();
      for (HashLayout.Block block : codebook.layout().blocks()) {
        expected.set(
            block.offset()
                + IntStream.range(0, block.width())
                    .map(i -> codebook.hashBits().get(block.firstHashBit() + i).of(mixed) << i)
                    .sum());
      }
      assertThat(BitSet.valueOf(codebook.word(event))).isEqualTo(expected);
      assertThat(codebook.layout().event(codebook.mixer().unmix(mixed))).isEqualTo(event);
      words.add(expected);
    }
    assertThat(words.size()).isEqualTo(codebook.shape().size());
  }

  @Test
  void aRegisterTooShortForDistinctWordsIsRefused() {
    assertThatThrownBy(() -> Designs.design(Designs.HASHED_HUGE + " codebook.bits=63"))
        .hasMessageContaining("at least 64");
    assertThatThrownBy(() -> Designs.design(Designs.HASHED_HUGE + " samples=33554432"))
        .hasMessageContaining("past the limit of 2^40");
  }

  @Test
  void aLargeCodebookIsListedByRange(@TempDir Path dir) throws IOException {
    Path design = Designs.file(dir, Designs.HASHED_HUGE);
    Cli.run("codebook", design).refused("--index FIRST-LAST");
    Cli.run("codebook", design, "--index", "65536").refused("from 0 to 65535");
    assertThat(Cli.run("codebook", design, "--index", "65535").ok().out().lines().count())
        .isEqualTo(65_536);
  }
}
