package squats.devices.array;

import java.util.List;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.util.Bits;

/**
 * An array's alternative: it names the lowest k hits of a clock. A tree counts the hits, and each
 * address is a descent through it. That takes less logic than k encoders in a row.
 */
public record PriorityEncoder(int channels, int events) {
  /** The bits of an address, which are also the tree's levels. */
  public int addressBits() {
    return Math.max(1, Bits.width(channels - 1));
  }

  /** A count stops at k + 1, which says that hits were left out. */
  public int countBits() {
    return Bits.width(events + 1);
  }

  /** What it sends in a clock. */
  public int bits() {
    return events * addressBits() + countBits();
  }

  /** Its reference core. */
  Unit unit(Parts scope) {
    return scope
        .with("alternative", this)
        .unit(
            scope.module("priority"),
            "cost/priority",
            "A priority encoder",
            List.of(
                Port.in("aclk", "clock"),
                Port.in("hits", channels, "a bit for each channel"),
                Port.out("addresses", events * addressBits(), "the lowest hits, the first lowest"),
                Port.out("count", countBits(), "how many hits there were")));
  }
}
