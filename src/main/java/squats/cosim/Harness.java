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
        "-DLANES=1",
        "-DIN_BYTES=" + core.inputBits() / 8,
        "-DOUT_BYTES=" + core.outputBits() / 8,
        "-DQUIET_CLOCKS=" + (64 + core.latency()),
        "-DFULL_RATE=1");
  }
}
