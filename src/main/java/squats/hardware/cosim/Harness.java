package squats.hardware.cosim;

import java.util.List;
import java.util.Map;
import squats.hardware.rtl.ArrayCore;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.rtl.TopLevel;
import squats.model.design.ChipTiming;
import squats.model.design.Key;
import squats.model.design.ModuleName;

/**
 * What a testbench must know about a module: a wrapper with fixed port names, and their sizes.
 *
 * @param tops the module under test
 * @param template that of its wrapper
 * @param lanes the sources, which move each at its own pace
 * @param laneBytes the size of one source's inputs
 * @param outBits the width of a reported beat
 * @param linkBytes the size of the links' states
 * @param readyRule when {@code s_axis_tready} must be high: 2 always, 1 while the sink is ready, 3
 *     in the clock after that, 0 not by rule
 * @param quietClocks a drain is over after this long without a beat
 * @param wide whether the module loops over very wide vectors
 */
public record Harness(
    List<String> tops,
    String template,
    int lanes,
    int laneBytes,
    int outBits,
    int linkBytes,
    int readyRule,
    int skew,
    int quietClocks,
    boolean registeredReady,
    boolean twoClocks,
    boolean wide) {
  /** The wrapper's module; the joint keeps it apart from any design's name. */
  static final String MODULE = "cosim" + ModuleName.JOINT + "harness";

  static final int ALWAYS_READY = 2;

  private static final int CHUNK_BYTES = 1 << 15;
  private static final int MOST_QUIET_CLOCKS = 1 << 28;

  /**
   * A core's beat is {@code m_axis_tdata}, and above it any presence in whole bytes. A relay may
   * spend a clock on each link to find its number.
   */
  public static Harness of(Core core) {
    return of(core, false);
  }

  /** The same, if need be with sources that cannot wait although the design may ask them to. */
  static Harness of(Core core, boolean neverWait) {
    int links = core.topology().links().size();
    return new Harness(
        List.of(core.name()),
        "cosim/harness.v",
        core.sensors(),
        Lanes.bytes(core),
        core.output().beatBits() + (core.output().presenceBits() + 7) / 8 * 8,
        (links + (core.timed() ? core.sensors() : 0) + 7) / 8,
        neverWait ? ALWAYS_READY : readyRule(core),
        core.timed() && !core.design().learnsSkew() ? core.design().skew() : 0,
        quiet(core, core.latency() + 4 * links),
        core.options().registeredReady(),
        core.options().twoClocks(),
        false);
  }

  /**
   * An array's lane is the hits, the clock's number and any mask. A whole register has the number
   * above it.
   */
  static Harness of(ArrayCore core) {
    return new Harness(
        List.of(core.name()),
        "array/harness.v",
        1,
        (core.inputBits() * (core.design().maskPort() ? 2 : 1) + core.clockBits()) / 8,
        core.beatBits() + (core.output().framed() ? 0 : core.clockBits()),
        1,
        ALWAYS_READY,
        0,
        quiet(core, core.latency()),
        true,
        core.options().twoClocks(),
        true);
  }

  /** The decoder's beat is its hits, its certain hits and a byte for exact. */
  static Harness ofDecoder(ArrayCore core) {
    return new Harness(
        List.of(core.module("decoder")),
        "array/decoder-harness.v",
        1,
        (core.wires() + 7) / 8,
        2 * core.inputBits() + 8,
        1,
        ALWAYS_READY,
        0,
        4,
        true,
        false,
        true);
  }

  /** The most bytes of samples in one command: whole instants, and at least one. */
  public int chunkBytes() {
    return Math.max(1, CHUNK_BYTES / laneBytes / lanes) * laneBytes * lanes;
  }

  RtlFiles around(RtlFiles rtl) {
    List<Chip> chips =
        rtl.core() instanceof Core core && core.design().onChips() ? Chip.all(core) : List.of();
    return rtl.withModule(MODULE, template, Map.of("harness", this, "chips", chips));
  }

  /** The testbench's compile-time constants, as {@code -DNAME=value}. */
  List<String> defines() {
    return List.of(
        "-DLANES=" + lanes,
        "-DLINK_BYTES=" + linkBytes,
        "-DIN_BYTES=" + laneBytes,
        "-DOUT_BYTES=" + outBits / 8,
        "-DQUIET_CLOCKS=" + quietClocks,
        "-DREADY_RULE=" + readyRule,
        "-DSKEW=" + skew,
        "-DREGISTERED_READY=" + (registeredReady ? 1 : 0),
        "-DTWO_CLOCKS=" + (twoClocks ? 1 : 0));
  }

  private static int readyRule(Core core) {
    if (core.output().buffered()) {
      return ALWAYS_READY;
    }
    if (core.network()) {
      return 0;
    }
    return core.output().beats() > 1 ? 0 : core.options().registeredReady() ? 3 : 1;
  }

  private static int quiet(TopLevel core, int latency) {
    return (12 + latency) * (core.options().twoClocks() ? 8 : 1);
  }

  /** All nodes of a network of chips, and their links. It takes two clocks for each nominal one. */
  static Harness ofChips(Core core) {
    ChipTiming timing = core.timing();
    long quiet =
        2 * (timing.latency(timing.lastNode()) + timing.frameClocks() + timing.links().delay());
    return new Harness(
        Chip.all(core).stream().map(Chip::name).toList(),
        "chips/harness.v",
        1,
        core.sensors() * Lanes.bytes(core) + ChipDriver.CONTROL_BYTES,
        Byte.SIZE,
        core.topology().links().size(),
        0,
        0,
        simulable(core, quiet),
        false,
        false,
        false);
  }

  /** One node alone. A lane is a row of its vectors. */
  static Harness of(Chip chip) {
    return new Harness(
        List.of(chip.name()),
        "chips/node-harness.v",
        1,
        Integer.BYTES + (chip.drivenBits() + 7) / 8,
        Byte.SIZE,
        1,
        0,
        0,
        simulable(chip.core(), chip.core().timing().frameClocks() + 100),
        false,
        false,
        false);
  }

  private static int simulable(Core core, long clocks) {
    if (clocks > MOST_QUIET_CLOCKS) {
      throw core.design()
          .settings()
          .refuse(
              Key.SAMPLE_CLOCKS,
              "a frame takes too many clocks to simulate; lower this and network.byte_clocks in proportion");
    }
    return (int) clocks;
  }
}
