package squats.codes.hashed;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import squats.model.codebook.Shape;
import squats.model.codebook.Survivors;
import squats.model.decode.Decoding;
import squats.model.design.Noise;
import squats.util.Bits;

/**
 * How far the walk gets under noise. A word that lost more ones than the budget reaches is never
 * found.
 */
final class WalkReach {
  /** What a guess costs, on average. */
  private static final double STEPS_FOR_A_GUESS = 30;

  private WalkReach() {}

  /** The chance that one of k events is out of the reach of the default budget. */
  static double missedEvent(HashLayout layout, Shape shape, Noise noise) {
    double fill = layout.fill(shape.events());
    double zeros = (1 - fill) * (1 - noise.zeroToOne()) + fill * noise.oneToZero();
    int blocks = layout.blocks().size();
    int[] before = new int[layout.digits() + 1];
    layout.blocks().forEach(block -> before[block.level() + 1]++);
    Arrays.parallelPrefix(before, Integer::sum);
    double steps = 0;
    for (int misses = (int) (noise.oneToZero() * blocks); ; misses += 1 + misses / 8) {
      for (int level = 1; level < layout.digits(); level++) {
        steps +=
            STEPS_FOR_A_GUESS
                * Math.pow(2, layout.digitStart(level))
                * (1 - above(misses, before[level], zeros));
      }
      double survivors = (double) shape.size() * (1 - above(misses, blocks, zeros));
      steps += survivors * (2 * blocks + 4.0 * shape.events() * Bits.longs(shape.bits()));
      double lost = shape.events() * above(misses, blocks, noise.oneToZero());
      if (steps > (double) Decoding.DEFAULT_BUDGET || survivors > Survivors.most(shape.bits())) {
        return shape.events() * above(misses - 1 - misses / 9, blocks, noise.oneToZero());
      }
      if (lost < 1e-20) {
        return 0;
      }
    }
  }

  /** The chance of more than {@code count} among some trials. */
  private static double above(int count, int trials, double chance) {
    return count < 0
        ? 1
        : count >= trials || chance == 0
            ? 0
            : Beta.regularizedBeta(chance, count + 1, trials - count);
  }
}
