package squats.model.decode;

import java.util.ArrayList;
import java.util.List;
import squats.model.codebook.Budget;
import squats.util.SplitMix64;

/** What a decoder may use on one frame. */
public final class Attempt {
  private final long steps;
  private final SplitMix64 random;
  private final List<Budget> budgets;

  Attempt(long steps, SplitMix64 random) {
    this(steps, random, new ArrayList<>(1));
  }

  private Attempt(long steps, SplitMix64 random, List<Budget> budgets) {
    this.steps = steps;
    this.random = random;
    this.budgets = budgets;
  }

  /** The work allowed for each register. */
  public long steps() {
    return steps;
  }

  /** Seeded by the frame's number. */
  public SplitMix64 random() {
    return random;
  }

  /** A fresh budget, for one register. */
  public Budget budget() {
    return budget(steps);
  }

  Budget budget(long size) {
    Budget budget = new Budget(size);
    budgets.add(budget);
    return budget;
  }

  /** The same, with no more than so many steps for a register. */
  Attempt within(long most) {
    return new Attempt(Math.min(steps, most), random, budgets);
  }

  /** The steps taken from all its budgets. */
  long spent() {
    long spent = 0;
    for (Budget budget : budgets) {
      spent += budget.spent();
    }
    return spent;
  }
}
