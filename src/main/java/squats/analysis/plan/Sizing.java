package squats.analysis.plan;

import java.util.Optional;
import java.util.function.Predicate;
import squats.error.InputException;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;

/** Finds the shortest register whose calculated error rate meets a target. */
final class Sizing {
  private Sizing() {}

  /** The settings as a design with a register of this length; empty if the rules refuse that. */
  static Optional<Design> withBits(Settings settings, int bits) {
    try {
      return Optional.of(DesignRules.validate(settings.with(Key.BITS, bits)));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The unit by which a register grows. */
  static int step(Design design) {
    return Kinds.of(design).bitStep(design);
  }

  /** The longest legal register; empty if there is none, as for a ROM that is too large. */
  static Optional<Design> longest(Settings settings) {
    Design sizes = DesignRules.sizes(settings);
    return withBits(settings, Kinds.of(sizes).mostBits(sizes));
  }

  /**
   * The shortest register for which the test holds, or the longest if it never does. The test must
   * not turn false again.
   */
  static Design shortest(Design longest, Predicate<Design> good) {
    int step = step(longest);
    int low = (Kinds.of(longest).leastBits(longest) + step - 1) / step - 1;
    int top = longest.codebook().bits() / step;
    // Doubling first keeps the test away from long registers, for which it is slow.
    int high = Math.min(top, low + 1);
    while (high < top && !good.test(DesignRules.with(longest, Key.BITS, high * step))) {
      low = high;
      high = Math.min(top, 2 * high);
    }
    while (low + 1 < high) {
      int middle = (low + high) / 2;
      if (good.test(DesignRules.with(longest, Key.BITS, middle * step))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return DesignRules.with(longest, Key.BITS, high * step);
  }

  /** The shortest register whose bound is at most the rate, in the same kind of design. */
  static Design meeting(Design design, double rate) {
    return shortest(longest(design.settings()).orElse(design), d -> Kinds.frameError(d) <= rate);
  }
}
