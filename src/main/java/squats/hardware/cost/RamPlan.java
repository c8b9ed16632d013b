package squats.hardware.cost;

import squats.model.stage.Bill;

/**
 * Where Yosys puts a memory: in block RAMs, in LUTs that serve as RAM, or, with none of either, in
 * plain logic. It is cut into banks of one cell's depth, and a multiplexer picks the bank. Yosys
 * weighs cells against multiplexer inputs, and so does this.
 */
public record RamPlan(long blocks, long luts, long banks) {
  private static final RamPlan LOGIC = new RamPlan(0, 0, 1);
  private static final double BANK_INPUT = 0.5;

  /** A table, whose banks share cells freely. */
  public static RamPlan read(Target target, long words, int bits, Bill.Style style) {
    return cheapest(target, words, bits, style, 0);
  }

  /** A memory that is written. Each reader needs a copy. */
  static RamPlan written(Target target, long words, int bits, Bill.Style style, int readers) {
    return cheapest(target, words, bits, style, readers);
  }

  private static RamPlan cheapest(
      Target target, long words, int bits, Bill.Style style, int readers) {
    boolean written = readers > 0;
    int copies = Math.max(1, readers);
    RamPlan best = LOGIC;
    double least =
        switch (style) {
          case BLOCK -> Double.POSITIVE_INFINITY;
          case FLIP_FLOPS -> 0;
          case ANY -> (double) words * bits / (written ? 1 : 1 << target.tableInputs());
        };
    for (Target.RamShape shape : target.ramShapes()) {
      long banks = up(words, shape.depth());
      int lane = written ? shape.lane() : 1;
      long cells = copies * up(banks * up(bits, lane), shape.width() / lane);
      double price =
          (double) (cells * shape.price())
              + BANK_INPUT
                  * (double) ((banks - 1) * bits * copies + (written && banks > 1 ? banks : 0));
      if (price < least && (shape.blocks() > 0 || (written && style == Bill.Style.ANY))) {
        least = price;
        best = new RamPlan(cells * shape.blocks(), cells * shape.luts(), banks);
      }
    }
    return best;
  }

  private static long up(long count, int each) {
    return (count + each - 1) / each;
  }
}
