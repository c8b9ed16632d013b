package squats.model.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.util.SplitMix64;

class BchCodeTest {
  private static BitSet bits(long value) {
    return BitSet.valueOf(new long[] {value});
  }

  private static long value(BitSet bits) {
    return Arrays.copyOf(bits.toLongArray(), 1)[0];
  }

  @ParameterizedTest
  @CsvSource({"1,1", "4,1", "2,1", "6,1", "7,2", "3,2", "5,3", "2,3", "1,7"})
  void everyWordDecodesAsByTryingAllCodewords(int dataBits, int corrects) {
    BchCode code = BchCode.of(dataBits, corrects);
    long[] codewords =
        IntStream.range(0, 1 << dataBits).mapToLong(d -> value(code.encode(bits(d)))).toArray();
    assertThat(Arrays.stream(codewords).skip(1)).allMatch(w -> Long.bitCount(w) > 2 * corrects);
    assertThat(
            IntStream.range(0, 1 << code.length())
                .filter(word -> !code.decode(bits(word)).equals(near(codewords, word, corrects))))
        .isEmpty();
  }

  private static Optional<BitSet> near(long[] codewords, int word, int flips) {
    return IntStream.range(0, codewords.length)
        .filter(data -> Long.bitCount(codewords[data] ^ word) <= flips)
        .mapToObj(BchCodeTest::bits)
        .findFirst();
  }

  /** The data 1 gives the generator itself. These are the textbook ones, in octal. */
  @ParameterizedTest
  @CsvSource({"4,1,13", "7,2,721", "5,3,2467", "21,2,3551", "16,3,107657", "239,2,267543"})
  void theGeneratorsAreTheKnownOnes(int dataBits, int corrects, String octal) {
    assertThat(Long.toOctalString(value(BchCode.of(dataBits, corrects).encode(bits(1)))))
        .isEqualTo(octal);
  }

  @ParameterizedTest
  @CsvSource({"176,25,383", "18,10,63", "1000,8,1088", "70000,3,70051"})
  void longCodesCorrectTheirFlipsAndNoMore(int dataBits, int corrects, int length) {
    BchCode code = BchCode.of(dataBits, corrects);
    assertThat(code.length()).isEqualTo(length);
    SplitMix64 random = new SplitMix64(3);
    for (int flips = 0; flips <= corrects + 2; flips++) {
      BitSet data = new BitSet();
      Arrays.stream(random.distinct(dataBits / 2, dataBits)).forEach(data::set);
      BitSet word = code.encode(data);
      assertThat(code.data(word)).isEqualTo(data);
      Arrays.stream(random.distinct(flips, length)).forEach(word::flip);
      assertThat(code.decode(word).equals(Optional.of(data))).isEqualTo(flips <= corrects);
    }
  }

  @Test
  void theStrongestCodeFillsItsLength() {
    assertThat(BchCode.strongest(176, 383).map(BchCode::corrects)).contains(25);
    assertThat(BchCode.strongest(176, 382).map(BchCode::corrects)).contains(23);
    assertThat(BchCode.strongest(4, 6)).isEmpty();
  }

  @Test
  void whatDoesNotFitIsRefused() {
    assertThatThrownBy(() -> BchCode.of(1 << 24, 1)).hasMessageContaining("no BCH code");
    assertThatThrownBy(() -> BchCode.of(8, 0)).hasMessageContaining("no BCH code");
    assertThatThrownBy(() -> BchCode.of(4, 1).encode(bits(16))).hasMessageContaining("bit 4");
    assertThatThrownBy(() -> BchCode.of(4, 1).decode(bits(128))).hasMessageContaining("bit 7");
  }
}
