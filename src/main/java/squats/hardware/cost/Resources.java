package squats.hardware.cost;

/**
 * What some hardware takes.
 *
 * @param logic LUTs, or for an ASIC the area of all cells in square micrometres
 */
public record Resources(double logic, long flipFlops, long blockRams) {
  static final Resources NONE = new Resources(0, 0, 0);

  /** So many copies. */
  public Resources times(long copies) {
    return new Resources(logic * (double) copies, flipFlops * copies, blockRams * copies);
  }

  Resources plus(Resources other) {
    return new Resources(
        logic + other.logic, flipFlops + other.flipFlops, blockRams + other.blockRams);
  }

  /** The larger of each kind. */
  Resources atLeast(Resources other) {
    return new Resources(
        Math.max(logic, other.logic),
        Math.max(flipFlops, other.flipFlops),
        Math.max(blockRams, other.blockRams));
  }
}
