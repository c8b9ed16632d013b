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
  record Waveform(long firstClock, long lastClock, Path file) {
    private static final long BEFORE_FAILURE = 2000;
    private static final long AFTER_FAILURE = 20;
    private static final long WITHOUT_FAILURE = 20_000;

    /** The clocks around a run's failure, or else the first ones. */
    public static Waveform of(Verdict verdict, Path file) {
      return verdict.passed()
          ? new Waveform(0, WITHOUT_FAILURE, file)
          : new Waveform(
              Math.max(0, verdict.clocks() - BEFORE_FAILURE),
              verdict.clocks() + AFTER_FAILURE,
              file);
    }
  }

  /** The tool and its version. */
  String version();

  /** About how many clocks it simulates in a few seconds, which bounds the optional stimulus. */
  long clockBudget();

  /** Builds the testbench if need be, and starts it. */
  Child start(RtlFiles rtl, Harness harness, long seed, Optional<Waveform> waveform);
}
