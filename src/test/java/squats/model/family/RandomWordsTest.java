package squats.model.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomWordsTest {
  /** Every choice of the words, one by one. */
  private static double mean(
      List<Integer> words, double confusion, int[] counts, int side, int[] unions) {
    if (side == counts.length) {
      return Math.pow(
          confusion, Integer.bitCount((unions[0] | unions[1]) ^ (unions[0] | unions[2])));
    }
    if (counts[side] == 0) {
      return mean(words, confusion, counts, side + 1, unions);
    }
    int[] fewer = counts.clone();
    fewer[side]--;
    return words.stream()
        .mapToDouble(
            word -> {
              int[] more = unions.clone();
              more[side] |= word;
              return mean(words, confusion, fewer, side, more);
            })
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"6, 2, 0", "6, 2, 0.3", "8, 1, 0", "8, 1, 0.9", "1, 1, 0.5", "5, 4, 0.1"})
  void equalsAnEnumeration(int bits, int weight, double confusion) {
    List<Integer> words =
        IntStream.range(0, 1 << bits)
            .filter(word -> Integer.bitCount(word) == weight)
            .boxed()
            .toList();
    for (int[] counts :
        new int[][] {{0, 0, 1}, {2, 0, 1}, {2, 1, 1}, {2, 1, 0}, {0, 2, 2}, {1, 2, 1}}) {
      assertThat(new RandomWords(bits, weight, confusion).alike(counts[0], counts[1], counts[2]))
          .isCloseTo(mean(words, confusion, counts, 0, new int[3]), withinPercentage(0.1));
    }
  }
}
