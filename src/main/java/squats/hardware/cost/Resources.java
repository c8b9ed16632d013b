package squats.hardware.cost;

import java.util.Collection;

/**
 * What some hardware takes.
 *
 * @param logic LUTs, or for an ASIC the area of all cells in square micrometres
 */
public record Resources(double logic, long flipFlops, long blockRams) {
  public static final Resources NONE = new Resources(0, 0, 0);

  public static Resources sum(Collection<Resources> all) {
    return all.stream().reduce(NONE, Resources::plus);
  }

  /** So many copies. */
  public Resources times(long copies) {
    return new Resources(logic * (double) copies, flipFlops * copies, blockRams * copies);
  }

  public Resources plus(Resources other) {
    return new Resources(
        logic + other.logic, flipFlops + other.flipFlops, blockRams + other.blockRams);
  }

  /** The larger of each kind. */
  public Resources atLeast(Resources other) {
    return new Resources(
        Math.max(logic, other.logic),
        Math.max(flipFlops, other.flipFlops),
        Math.max(blockRams, other.blockRams));
  }
}
