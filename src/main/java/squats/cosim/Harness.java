package squats.cosim;

import java.util.List;
import squats.design.ModuleName;
import squats.rtl.Core;

/** What a testbench must know about a core: a wrapper with fixed port names, and their sizes. */
record Harness(Core core) {
  /** The wrapper's module; the joint keeps it apart from any design's name. */
  static final String MODULE = "cosim" + ModuleName.JOINT + "harness";

  RtlFiles around(RtlFiles rtl) {
    return rtl.withModule(MODULE, "cosim/harness.v");
  }

  /** The testbench's compile-time constants, as {@code -DNAME=value}. */
  List<String> defines() {
    return List.of(
        "-DLANES=" + core.sensors(),
        "-DLINK_BYTES=" + linkBytes(),
        "-DIN_BYTES=" + core.inputBits() / 8,
        "-DOUT_BYTES=" + core.outputBits() / 8,
        "-DQUIET_CLOCKS=" + quietClocks(),
        "-DFULL_RATE=" + (core.network() ? 0 : 1));
  }

  int linkBytes() {
    return (core.topology().links().size() + 7) / 8;
  }

  /**
   * A drain is over after this long without a beat; a relay may spend a clock on each link to find
   * its number.
   */
  private int quietClocks() {
    return 64 + core.latency() + 4 * core.topology().links().size();
  }
}
