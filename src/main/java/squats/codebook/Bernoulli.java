package squats.codebook;

import java.util.Optional;

/** The paper's codebook: every bit is set with probability ln 2 / k. */
final class Bernoulli {
  private static final double LN_2 = 0.6931471805599453;

  private Bernoulli() {}

  static Optional<Codebook> draw(Shape shape, long seed) {
    SplitMix64 random = new SplitMix64(seed);
    double density = LN_2 / shape.events();
    return StoredCodebook.draw(
        shape,
        word -> {
          for (int bit = 0; bit < shape.bits(); bit++) {
            word[bit >>> 6] |= (random.unit() < density ? 1L : 0L) << bit;
          }
        });
  }
}
