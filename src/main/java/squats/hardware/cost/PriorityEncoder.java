package squats.hardware.cost;

import java.util.List;
import java.util.Map;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.RtlFiles;
import squats.util.Bits;

/**
 * An array's rival: it names the lowest k hits of a clock. A tree counts the hits, and each address
 * is a descent through it. That takes less logic than k encoders in a row.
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

  /** Its reference core, beside the array's files. */
  public Top core(RtlFiles rtl) {
    String module = rtl.core().module("priority");
    return new Top(
        rtl.withModule(module, "cost/priority.v", Map.of("rival", this)),
        module,
        List.of(
            new Port("aclk", true, 1, "clock"),
            new Port("hits", true, channels, "a bit for each channel"),
            new Port(
                "addresses", false, events * addressBits(), "the lowest hits, the first lowest"),
            new Port("count", false, countBits(), "how many hits there were")));
  }
}
