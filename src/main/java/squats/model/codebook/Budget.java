package squats.model.codebook;

/**
 * The work left for a register. A step is about one operation on 64 bits, so results never depend
 * on time.
 */
public final class Budget {
  private final long size;
  private long left;

  public Budget(long steps) {
    size = steps;
    left = steps;
  }

  public long spent() {
    return size - left;
  }

  /** Takes the steps; false once the budget is overdrawn. */
  public boolean spend(long steps) {
    left -= steps;
    return left >= 0;
  }
}
