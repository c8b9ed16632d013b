package squats.codes.hashed;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.model.family.ConfusableSets;
import squats.model.family.RandomWords;

/**
 * The competitors of a set of hashed words, for ideal check bits. They are of three sorts.
 *
 * <ul>
 *   <li>Strangers choose their bits independently of the true events.
 *   <li>Neighbours share a true event's first digits, and so pass the blocks that see only those.
 *   <li>Trades: every hash bit is the XOR of one term for each digit, so if two events trade a
 *       digit, the XOR of their two choices stays the same in every block. A block of four bits is
 *       then unchanged with a chance of 7/16, against 7/64 for two strangers. There are few trades,
 *       but at k = 2 they outlast all other competitors: eight more bits divide the error rate by
 *       only about 6.
 * </ul>
 */
final class HashedErrors implements ConfusableSets {

  /** The planner asks about thousands of lengths, whose blocks are all alike. */
  private static final Map<Question, Double> ANSWERS = new ConcurrentHashMap<>();

  private static final int MOST_ANSWERS = 1 << 14;

  private final Shape shape;
  private final HashLayout layout;
  private final Noise noise;

  /** How many blocks there are of each level and width. */
  private final int[][] blocks;

  private record Question(int width, double confusion, int shared, int replaced, int others) {}

  HashedErrors(Design design) {
    shape = Shape.drawn(design);
    layout = HashLayout.of(shape);
    noise = design.noise();
    blocks = new int[layout.digits()][layout.selectBits() + 1];
    layout.blocks().forEach(block -> blocks[block.level()][block.width()]++);
  }

  @Override
  public double errorRate(Design design) {
    return ConfusableSets.super.errorRate(design)
        + (noise.any() ? WalkReach.missedEvent(layout, shape, noise) : 0);
  }

  /**
   * Besides strangers there are neighbours, which share a true word's first digits and so pass
   * their blocks.
   */
  @Override
  public double count(int shared, int replaced, int others) {
    // Distinct words with a one in each block never lie inside one another, nor is one the OR of
    // two.
    if (!noise.any() && shared + Math.min(replaced, others) <= 1) {
      return 0;
    }
    double sum = 0;
    for (int level = 0; level < (others + shared == 0 ? 1 : layout.digits()); level++) {
      double near = Math.pow(2, -layout.digitStart(level));
      double ways = ConfusableSets.ways(near * (double) shape.size(), others);
      if (level > 0) {
        ways *=
            others == 0
                ? shared * near
                : replaced == 0 ? shared : ConfusableSets.ways(replaced, others) * others;
      }
      int unmatched = Math.max(0, replaced - Math.max(1, others));
      sum +=
          ways
              * passing(0, level, shared + others, unmatched, 0)
              * passing(level, layout.digits(), shared, replaced, others);
    }
    if (replaced == 2 && others == 2) {
      sum +=
          new DigitTrades(layout, shared, noise.confusion(), width -> alike(width, shared, 2, 2))
              .count();
    }
    return sum;
  }

  private double passing(int fromLevel, int untilLevel, int shared, int replaced, int others) {
    double product = 1;
    for (int level = fromLevel; level < untilLevel && replaced + others > 0; level++) {
      for (int width = 0; width < blocks[level].length; width++) {
        product *=
            blocks[level][width] == 0
                ? 1
                : Math.pow(alike(width, shared, replaced, others), blocks[level][width]);
      }
    }
    return product;
  }

  private double alike(int width, int shared, int replaced, int others) {
    if (ANSWERS.size() > MOST_ANSWERS) {
      ANSWERS.clear();
    }
    return ANSWERS.computeIfAbsent(
        new Question(width, noise.confusion(), shared, replaced, others),
        asked -> new RandomWords(1 << width, 1, asked.confusion()).alike(shared, replaced, others));
  }
}
