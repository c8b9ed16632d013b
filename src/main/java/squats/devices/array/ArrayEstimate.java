package squats.devices.array;

import java.util.BitSet;
import squats.hardware.cost.CostRow;
import squats.hardware.cost.Counts;
import squats.hardware.cost.OutputCounts;
import squats.hardware.cost.Prices;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Section;
import squats.hardware.cost.Target;
import squats.model.array.Readout;
import squats.model.stage.Bill;

/**
 * The estimated cost of an array, with no outside tool.
 *
 * @param wires the gates alone
 * @param top the top module, with the wires unless it is at their far end
 */
public record ArrayEstimate(Target target, Resources wires, Resources top) {
  public static ArrayEstimate of(ArrayHardware core, Target target) {
    Counts wires = new Counts(core.options(), target, Section.CODEBOOK);
    countWires(core, wires);
    return new ArrayEstimate(
        target, wires.total(Prices.of(target)), counts(core, target).total(Prices.of(target)));
  }

  public CostRow row() {
    return CostRow.of(target, top, top);
  }

  public String logicOfWires() {
    return CostRow.logic(target, wires);
  }

  /** The top module's pieces. */
  static Counts counts(ArrayHardware core, Target target) {
    Counts counts = new Counts(core.options(), target, Section.CONTROL);
    int carried = core.output().bits();
    Counts front = counts.of("front");
    if (core.readout().far()) {
      front.state(2).plain(2L * core.wires());
    } else {
      countWires(core, counts);
      counts
          .of("wires")
          .logic(
              core.model().xor() ? "xor-mask" : "mask", core.masks() ? core.channels() / 2.0 : 0);
      front.state(core.stages() * (core.clockBits() + 1L));
    }
    countBusy(core, front);
    front.fixed("capture", 6).state(3).plain(core.wires()).stored(core.clockBits());
    boolean chained = core.readout().far() && core.readout().window() == 0;
    if (chained && target == Target.XILINX7) {
      front.shiftRegister(3, core.clockBits());
    } else {
      front.plain((core.readout().far() ? 3L : 1L) * core.clockBits());
    }
    if (!core.output().buffered()) {
      counts
          .of("slot")
          .logic("number", core.clockBits())
          .logic("wire", core.wires() / 4.0)
          .state(1)
          .stored(carried + 1L);
    } else {
      counts
          .of("fifo")
          .logic(core.output().fifoInRam() ? "number-for-ram" : "number", core.clockBits() / 4.0);
    }
    new OutputCounts(core.output(), carried, false).addTo(counts.in(Section.OUTPUT));
    return counts;
  }

  private static void countWires(ArrayHardware core, Counts counts) {
    BitSet live = new BitSet();
    core.model().liveChannels().forEach(live::set);
    core.model().map().count(counts.of("wires"), live, core.model().fans().in());
  }

  /** What decides whether a clock is sent. */
  private static void countBusy(ArrayHardware core, Bill bill) {
    Readout readout = core.readout();
    int wires = core.wires() - core.ignoredCount();
    int window = readout.window();
    if (readout.faults() > 0) {
      // Behind the wires' own gates, synthesis sees that any hit makes enough of them high.
      bill.logic(readout.far() ? "far-count" : "count", (2.0 * readout.faults() - 1) * wires);
    } else if (window > 0 || !readout.held()) {
      bill.gates("busy", 1, wires);
    }
    if (window > 0) {
      bill.logic("wrong", wires / 2.0).gates("window", wires, window + 1);
      bill.state((window + 1L) * (core.wires() + 1) + wires)
          .shiftRegister(window + 1, core.clockBits());
    }
    if (readout.held()) {
      bill.logic("change", 0.7 * wires)
          .logic("gated", readout.faults() > 0 ? wires / 2.0 : 0)
          .state(wires);
    }
  }
}
