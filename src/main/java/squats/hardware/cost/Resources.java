package squats.hardware.cost;

import java.util.Collection;

/**
 * What some hardware takes.
 *
 * @param logic LUTs, or for an ASIC the area of all cells in square micrometres
 * @param beyond how much of an estimate's logic is for more of some piece than any fitted design
 *     had
 */
public record Resources(double logic, long flipFlops, long blockRams, double beyond) {
  private static final double MOST_BEYOND = 0.05;
  public static final Resources NONE = new Resources(0, 0, 0);

  public Resources(double logic, long flipFlops, long blockRams) {
    this(logic, flipFlops, blockRams, 0);
  }

  /** Whether it is an estimate outside the range that the prices were fitted on. */
  public boolean extrapolated() {
    return beyond > MOST_BEYOND * logic;
  }

  public static Resources sum(Collection<Resources> all) {
    return all.stream().reduce(NONE, Resources::plus);
  }

  /** So many copies. */
  public Resources times(long copies) {
    return new Resources(
        logic * (double) copies, flipFlops * copies, blockRams * copies, beyond * (double) copies);
  }

  public Resources plus(Resources other) {
    return new Resources(
        logic + other.logic,
        flipFlops + other.flipFlops,
        blockRams + other.blockRams,
        beyond + other.beyond);
  }

  /** The larger of each kind. */
  public Resources atLeast(Resources other) {
    return new Resources(
        Math.max(logic, other.logic),
        Math.max(flipFlops, other.flipFlops),
        Math.max(blockRams, other.blockRams),
        Math.max(beyond, other.beyond));
  }
}
