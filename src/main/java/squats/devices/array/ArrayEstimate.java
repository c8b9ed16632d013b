package squats.devices.array;

import squats.hardware.cost.CostRow;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Prices;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Section;
import squats.hardware.cost.Target;
import squats.model.array.Readout;
import squats.model.array.WireMap;

/**
 * The estimated cost of an array, with no outside tool.
 *
 * @param wires the gates alone; each OR wire as a tree of its own
 * @param top the top module, with the wires unless it is at their far end
 */
public record ArrayEstimate(Target target, Resources wires, Resources top) {
  /** The OSU cells' area for each input of a wide OR, in square micrometres. */
  private static final double AREA_OF_A_TAP = 20;

  /** The area of the OSU flip-flop, which has neither an enable nor a reset. */
  private static final double AREA_OF_A_FLIP_FLOP = 96;

  private static final double AREA_OF_AN_XOR = 56;
  private static final int BUSY_GATES = 2;

  public static ArrayEstimate of(ArrayHardware core, Target target) {
    Resources wires =
        core.model()
            .map()
            .parities()
            .map(parities -> xor(parities.gates().get(), target))
            .orElseGet(
                () ->
                    new Resources(
                        core.model().fans().in().stream()
                            .mapToDouble(inputs -> or(inputs, target))
                            .sum(),
                        0,
                        0));
    int carried = core.output().bits();
    boolean buffered = core.output().buffered();
    Counts counts = new Counts(core.options(), target, Section.OUTPUT);
    counts
        .state(buffered ? 3 : 4)
        .stored(core.clockBits() + (buffered ? 0 : carried + 1))
        .output(core.output(), carried, 1);
    // A bit that a marker replaces, or that the mask clears, takes one gate.
    int gated = (buffered ? carried : core.clockBits()) + (core.masks() ? core.channels() : 0);
    Readout readout = core.readout();
    int window = readout.window();
    if (window > 0) {
      counts.state((window + 2L) * (core.wires() + 1)).stored((window + 1L) * core.clockBits());
    }
    if (readout.held()) {
      counts.state(core.wires());
      gated += core.wires() / 2;
    }
    counts.state((readout.far() ? 0 : core.stages()) * (core.clockBits() + 1L));
    // Each further count of the busy test takes about two gates for a wire.
    double busy =
        or(
            (1 + BUSY_GATES * readout.faults() + Math.min(1, window) + window)
                    * (core.wires() - core.ignoredCount())
                + 1,
            target);
    Resources gates = new Resources(busy + gated * or(2, target), 0, 0);
    // The hit capture takes the wires and the number in every clock, so those bits need no enable.
    int plain = readout.far() ? 3 * carried + 2 : carried;
    Resources kept =
        new Resources(target == Target.ASIC ? AREA_OF_A_FLIP_FLOP * plain : 0, plain, 0);
    return new ArrayEstimate(
        target,
        wires,
        (readout.far() ? gates : wires.plus(gates))
            .plus(kept)
            .plus(Resources.sum(counts.priced(Prices.of(target)).values())));
  }

  public CostRow row() {
    return CostRow.of(target, top, top);
  }

  public String logicOfWires() {
    return CostRow.logic(target, wires);
  }

  private static Resources xor(WireMap.Gates gates, Target target) {
    double logic =
        switch (target) {
          case ASIC ->
              AREA_OF_AN_XOR * (double) (gates.pairs() + gates.terms())
                  + AREA_OF_A_FLIP_FLOP * (double) gates.flipFlops();
          case XILINX7 -> 0.5 * (double) gates.pairs() + (double) gates.terms() / 5;
          default -> 0.6 * (double) gates.pairs() + (double) gates.terms() / 3;
        };
    return new Resources(Math.ceil(logic), gates.flipFlops(), 0);
  }

  private static double or(int inputs, Target target) {
    int gates = Math.max(0, inputs - 1);
    return target == Target.ASIC
        ? AREA_OF_A_TAP * gates
        : Math.ceil(gates / (target == Target.XILINX7 ? 5.0 : 3.0));
  }
}
