package squats.devices.serial.core;

import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.model.link.EventList;
import squats.util.Bits;

/**
 * The logic of a reference core behind its front end, in LUTs or square micrometres. A design's own
 * {@link Prices} do not serve: their fit spreads a flip-flop's area over the logic around it, and
 * these cores are little but flip-flops. {@code scripts/fit-cost} prints the error of these.
 *
 * @param handshake for each core
 * @param flipFlop for each one, with its enable and reset
 * @param listUnit for each unit of the list's counting and comparing
 */
record AlternativePrices(double handshake, double flipFlop, double listUnit) {
  static AlternativePrices of(Target target, boolean asyncReset) {
    return switch (target) {
      case ICE40 -> new AlternativePrices(3, 0, 1.15);
      case ECP5 -> new AlternativePrices(2, 1, 1.6);
      case XILINX7 -> new AlternativePrices(1, 0, 0.85);
      case ASIC -> new AlternativePrices(100, asyncReset ? 230 : 175, 48);
    };
  }

  /** One sensor's core, without its front end. */
  Resources price(Alternative alternative, Core core) {
    int codeBits = core.input().codeBits();
    long flipFlops = 1L + codeBits;
    double units = 0;
    if (alternative == Alternative.EVENT_LIST) {
      int place = core.frame().samples() == 1 ? 0 : EventList.of(core.design()).placeBits();
      int sync = core.options().frameSync() ? Bits.width(core.frame().samples() - 1) : 0;
      // The place is counted and then held in the entry, beside tlast and tuser.
      flipFlops += 2L * place + 2 + sync + core.input().syncFlipFlops();
      units = 2 + 1.4 * (place + sync) + (core.codes().quietCount() == 1 ? 0.3 : 0.8) * codeBits;
    }
    double logic = handshake + flipFlop * (double) flipFlops + listUnit * units;
    return new Resources((double) Math.round(logic), flipFlops, 0);
  }
}
