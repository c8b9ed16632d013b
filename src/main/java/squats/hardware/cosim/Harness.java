package squats.hardware.cosim;

import java.util.List;
import java.util.Map;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.RtlFiles;
import squats.model.design.ModuleName;

/** What a testbench must know about a core: a wrapper with fixed port names, and their sizes. */
public record Harness(Core core) {
  /** The wrapper's module; the joint keeps it apart from any design's name. */
  static final String MODULE = "cosim" + ModuleName.JOINT + "harness";

  RtlFiles around(RtlFiles rtl) {
    return rtl.withModule(MODULE, "cosim/harness.v", Map.of("harness", this));
  }

  /** The testbench's compile-time constants, as {@code -DNAME=value}. */
  List<String> defines() {
    return List.of(
        "-DLANES=" + core.sensors(),
        "-DLINK_BYTES=" + linkBytes(),
        "-DIN_BYTES=" + laneBytes(),
        "-DOUT_BYTES=" + outBits() / 8,
        "-DQUIET_CLOCKS=" + quietClocks(),
        "-DREADY_RULE=" + readyRule(),
        "-DREGISTERED_READY=" + (core.options().registeredReady() ? 1 : 0),
        "-DTWO_CLOCKS=" + (core.options().twoClocks() ? 1 : 0));
  }

  /** The size of one sensor's inputs. */
  public int laneBytes() {
    return Lanes.bytes(core);
  }

  /**
   * The width of a reported beat: {@code m_axis_tdata}, and above it any presence in whole bytes.
   */
  public int outBits() {
    return core.output().beatBits() + (core.output().presenceBits() + 7) / 8 * 8;
  }

  /** The size of the links' states. */
  public int linkBytes() {
    return (core.topology().links().size() + 7) / 8;
  }

  /**
   * When {@code s_axis_tready} must be high: 2 always, 1 while the sink is ready, 3 in the clock
   * after that, 0 not by rule.
   */
  public int readyRule() {
    if (core.network()) {
      return 0;
    }
    if (core.output().buffered()) {
      return 2;
    }
    return core.output().beats() > 1 ? 0 : core.options().registeredReady() ? 3 : 1;
  }

  /**
   * A drain is over after this long without a beat; a relay may spend a clock on each link to find
   * its number.
   */
  public int quietClocks() {
    return (12 + core.latency() + 4 * core.topology().links().size())
        * (core.options().twoClocks() ? 8 : 1);
  }
}
