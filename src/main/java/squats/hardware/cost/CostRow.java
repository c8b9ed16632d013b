package squats.hardware.cost;

import squats.util.Names;

/**
 * An estimate in words, as reports and datasheets give it. An ASIC's logic is in two-input NAND
 * gates.
 */
public record CostRow(
    String target, String logic, String flipFlops, String blockRams, String part) {
  private static final String NONE = "–";

  /** The row of a design, whose part must hold its largest chip. */
  public static CostRow of(Target target, Resources total, Resources largestChip) {
    boolean asic = target == Target.ASIC;
    return new CostRow(
        Names.of(target),
        logic(target, total),
        Names.format("%,d", total.flipFlops()),
        asic ? NONE : Names.format("%,d", total.blockRams()),
        asic
            ? NONE
            : target
                .smallestPart(largestChip)
                .map(Target.Fpga::name)
                .orElse("none of the common ones"));
  }

  /** An amount of logic with its unit, and a word if it is outside the fitted range. */
  public static String logic(Target target, Resources resources) {
    return (target == Target.ASIC
            ? Names.format("%,.0f gates", resources.logic() / Target.GATE_AREA)
            : Names.format("%,.0f LUTs", resources.logic()))
        + (resources.extrapolated() ? ", extrapolated" : "");
  }
}
