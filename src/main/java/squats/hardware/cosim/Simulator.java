package squats.hardware.cosim;

import java.nio.file.Path;
import java.util.Optional;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;

/**
 * Turns RTL into a running testbench, which speaks the protocol set out in {@code testbench.cpp}.
 */
public interface Simulator {
  /** The clocks to keep as a waveform, and the VCD file for them. */
  record Waveform(long firstClock, long lastClock, Path file) {}

  /** The tool and its version. */
  String version();

  /** About how many clocks it simulates in a few seconds, which bounds the optional stimulus. */
  long clockBudget();

  /** Builds the testbench if need be, and starts it. */
  Child start(RtlFiles rtl, long seed, Optional<Waveform> waveform);
}
