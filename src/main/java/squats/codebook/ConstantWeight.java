package squats.codebook;

import java.util.Optional;

/** Words with the same number of ones, chosen so that k of them fill half the register. */
public final class ConstantWeight {
  private ConstantWeight() {}

  /**
   * The ones in a word: b(1 - 2^(-1/k)) rounded, or the first weight above it with enough words.
   */
  public static int weight(int bits, int events, long codewords) {
    int weight = (int) Math.max(1, Math.round(bits * (1 - StrictMath.pow(2, -1.0 / events))));
    while (weight < bits / 2 && !hasWords(bits, weight, codewords)) {
      weight++;
    }
    return weight;
  }

  static Optional<Codebook> draw(Shape shape, long seed, long codewords) {
    SplitMix64 random = new SplitMix64(seed);
    int weight = weight(shape.bits(), shape.events(), codewords);
    return StoredCodebook.draw(
        shape,
        word -> {
          int ones = 0;
          while (ones < weight) {
            int bit = random.below(shape.bits());
            if (!Bits.get(word, bit)) {
              Bits.set(word, bit);
              ones++;
            }
          }
        });
  }

  private static boolean hasWords(int bits, int weight, long wanted) {
    long choices = 1;
    for (int i = 1; i <= weight && choices < wanted; i++) {
      choices = choices * (bits - i + 1) / i;
    }
    return choices >= wanted;
  }
}
