package squats.hardware.cost;

import squats.hardware.rtl.ArrayCore;
import squats.model.array.ArrayModel;
import squats.model.family.Feature;

/**
 * The estimated cost of an array, with no outside tool.
 *
 * @param wires the OR gates alone, each wire as a tree of its own
 * @param top the top module, with the wires
 */
public record ArrayEstimate(Target target, Resources wires, Resources top) {
  /** The OSU cells' area for each input of a wide OR, in square micrometres. */
  private static final double AREA_OF_A_TAP = 20;

  public static ArrayEstimate of(ArrayCore core, ArrayModel.Fans fans, Target target) {
    Resources wires =
        new Resources(fans.in().stream().mapToDouble(inputs -> or(inputs, target)).sum(), 0, 0);
    int carried = core.output().bits();
    Counts counts = new Counts(core, target);
    counts.state(Section.OUTPUT, 3);
    int unreset = carried + core.clockBits() + (core.output().buffered() ? 0 : carried + 1);
    counts.flipFlops.merge(Section.OUTPUT, (long) unreset, Long::sum);
    counts.add(Section.OUTPUT, Feature.STORAGE_BIT, unreset);
    counts.add(
        Section.OUTPUT, Feature.CLEARED_BIT, core.output().buffered() ? carried : core.clockBits());
    counts.add(Section.OUTPUT, Feature.CLEARED_BIT, core.design().maskPort() ? core.channels() : 0);
    if (core.output().buffered()) {
      counts.fifo(carried, carried + 1);
    } else {
      counts.state(Section.OUTPUT, 1);
    }
    if (core.output().framed()) {
      counts.packer(carried);
    }
    Resources busy = new Resources(or(core.model().map().busyWires() + 1, target), 0, 0);
    return new ArrayEstimate(
        target, wires, wires.plus(busy).plus(counts.priced(Section.OUTPUT, Prices.of(target))));
  }

  public CostRow row() {
    return CostRow.of(target, top, top);
  }

  public String logicOfWires() {
    return CostRow.logic(target, wires);
  }

  private static double or(int inputs, Target target) {
    int gates = Math.max(0, inputs - 1);
    return target == Target.ASIC
        ? AREA_OF_A_TAP * gates
        : Math.ceil(gates / (target == Target.XILINX7 ? 5.0 : 3.0));
  }
}
