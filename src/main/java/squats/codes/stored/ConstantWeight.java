package squats.codes.stored;

import java.util.OptionalDouble;
import org.apache.commons.math3.util.CombinatoricsUtils;
import squats.devices.base.Planned;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.family.ConfusableSets;
import squats.model.family.RandomWords;
import squats.util.Bits;
import squats.util.SplitMix64;

/** Words with the same number of ones, chosen so that k of them fill half the register. */
final class ConstantWeight extends StoredKind {
  @Override
  public String name() {
    return "constant-weight";
  }

  @Override
  public Planned planned() {
    return Planned.WITHIN_A_BUDGET;
  }

  @Override
  public int leastBits(Design sizes) {
    int bits = super.leastBits(sizes);
    while (CombinatoricsUtils.binomialCoefficient(bits, bits / 2) < sizes.codewords()) {
      bits++;
    }
    return bits;
  }

  @Override
  public Codebook codebook(Design design, Shape shape, Listing listing) {
    SplitMix64 random = new SplitMix64(design.codebook().seed());
    int weight = weight(design);
    return draw(
        design,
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

  @Override
  public double errorRate(Design design) {
    return competitors(design).errorRate(design);
  }

  @Override
  public OptionalDouble hiddenOverload(Design design) {
    return OptionalDouble.of(competitors(design).overloadRate(design, design.frame().events() + 1));
  }

  private static ConfusableSets competitors(Design design) {
    RandomWords random =
        new RandomWords(design.codebook().bits(), weight(design), design.noise().confusion());
    double words = (double) Shape.drawn(design).size();
    // Distinct words of one weight never lie inside one another, nor is one the OR of two.
    return (shared, replaced, others) ->
        !design.noise().any() && shared + Math.min(replaced, others) <= 1
            ? 0
            : ConfusableSets.ways(words, others) * random.alike(shared, replaced, others);
  }

  /**
   * The ones in a word: b(1 - 2^(-1/k)) rounded, or the first weight above it with enough words.
   */
  static int weight(Design design) {
    int bits = design.codebook().bits();
    int weight =
        (int)
            Math.max(1, Math.round(bits * (1 - StrictMath.pow(2, -1.0 / design.frame().events()))));
    while (weight < bits / 2 && !hasWords(bits, weight, design.codewords())) {
      weight++;
    }
    return weight;
  }

  private static boolean hasWords(int bits, int weight, long wanted) {
    long choices = 1;
    for (int i = 1; i <= weight && choices < wanted; i++) {
      choices = choices * (bits - i + 1) / i;
    }
    return choices >= wanted;
  }

  @Override
  public String purpose() {
    return "the OR register from a ROM, for coarse converters and short frames";
  }
}
