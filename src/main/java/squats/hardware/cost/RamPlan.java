package squats.hardware.cost;

/**
 * How a memory falls into block RAMs. It is cut into banks of one block's depth; a ROM's share
 * blocks freely; a multiplexer picks the bank.
 */
public record RamPlan(long blocks, long banks) {
  /** Yosys weighs blocks against multiplexer inputs, and so does this. */
  public static RamPlan of(Target target, long words, int bits, boolean written) {
    RamPlan best = new RamPlan(0, 0);
    double least = Double.POSITIVE_INFINITY;
    for (Target.RamShape shape : target.ramShapes()) {
      long banks = (words + shape.depth() - 1) / shape.depth();
      long cells =
          written
              ? banks * ((bits + shape.width() - 1) / shape.width())
              : (banks * bits + shape.width() - 1) / shape.width();
      double price = (double) (cells * shape.price()) + 0.5 * (double) ((banks - 1) * bits);
      if (price < least) {
        least = price;
        best = new RamPlan(cells * shape.units(), banks);
      }
    }
    return best;
  }
}
