package squats.codes.list;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import squats.model.design.Design;
import squats.model.family.Blueprint;
import squats.model.stage.Bill;
import squats.util.Bits;
import squats.util.Names;

/**
 * A packed list as logic: a coder, which makes one code a clock, and a placer, which shifts it into
 * the register.
 */
public record PackedBlueprint(Design design, Orders orders) implements Blueprint {
  static final int STEPS = 9;

  /** The bits of a shift that its first step does. */
  private static final int FINE_BITS = 3;

  /**
   * The codes whose value has this highest one. The prefix is the one that ends the run before a
   * gap.
   */
  public record Size(int top, int length, long prefix) {}

  /** The widest code without its leading zeros. */
  public int valueBits() {
    return Math.max(orders.codeBits() + 1, orders.gapLength(design.frame().samples()) + 1);
  }

  @Override
  public boolean hasCDecoder() {
    return true;
  }

  public int gapBits() {
    return Bits.width(orders.gapValue(design.frame().samples()));
  }

  public List<Size> stepSizes() {
    return IntStream.rangeClosed(
            orders.step(), Bits.width(orders.stepValue((1 << orders.codeBits()) - 1)) - 1)
        .mapToObj(top -> new Size(top, orders.stepLength((1 << top) - (1 << orders.step())), 0))
        .toList();
  }

  public List<Size> gapSizes() {
    return IntStream.range(orders.gap(), gapBits())
        .mapToObj(
            top -> {
              int length = orders.gapLength((1L << top) - orders.gapValue(0));
              return new Size(top, orders.endLength() + length, 1L << length);
            })
        .toList();
  }

  /** The width of a code's length, and of the room in a register. */
  public int lengthBits() {
    return Math.max(FINE_BITS + 1, Bits.width(design.registerBits()));
  }

  /** The width of the place of a code's lowest bit. */
  public int shiftBits() {
    return Math.max(FINE_BITS + 1, Bits.width(design.registerBits() - 1));
  }

  public int fineBits() {
    return FINE_BITS;
  }

  /** The most registers that any signal makes of one frame. */
  public long mostRegisters() {
    return ((long) design.frame().samples() * orders.mostBitsASample() - 1) / design.registerBits()
        + 1;
  }

  @Override
  public Map<String, String> facts() {
    return new TreeMap<>(
        Map.of(
            "Codes",
                Names.format(
                    "Exp-Golomb, of order %d for gaps and %d for steps; %s and a one end a run",
                    orders.gap(), orders.step(), Names.count(orders.endZeros(), "zero")),
            "Worst case",
                Names.format(
                    "%d bits a sample whatever the signal, which is %s a frame",
                    orders.mostBitsASample(), Names.count(mostRegisters(), "register"))));
  }

  @Override
  public int count(Bill bill, int sensor) {
    int bits = design.registerBits();
    int value = valueBits();
    int code = orders.codeBits();
    int near = value + (1 << FINE_BITS) - 1;
    bill.of("coder")
        .fixed("control", 15)
        .logic("code", 4 * code)
        .logic("gap", 3 * gapBits())
        .logic("value", value)
        .logic("sizes", stepSizes().size() + gapSizes().size())
        .state(value + lengthBits() + 13L)
        .stored(6L * code + 4L * gapBits() + value + 2L * lengthBits());
    bill.of("placer")
        .logic("fine", 2.5 * near)
        .logic("coarse", (bits + value) * near / 16.0)
        .logic("bit", 2 * bits)
        .logic("room", 3 * lengthBits())
        .logic("wrap", Integer.bitCount(bits) > 1 ? lengthBits() : 0)
        .state(2L * bits + value + near + lengthBits() + 2L * shiftBits() + 4);
    return bits;
  }
}
