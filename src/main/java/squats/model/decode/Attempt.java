package squats.model.decode;

import squats.model.codebook.Budget;
import squats.util.SplitMix64;

/**
 * What a decoder may use on one frame.
 *
 * @param steps the work allowed for each register
 * @param random seeded by the frame's number
 */
public record Attempt(long steps, SplitMix64 random) {
  /** A fresh budget, for one register. */
  public Budget budget() {
    return new Budget(steps);
  }
}
