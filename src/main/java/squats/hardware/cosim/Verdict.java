package squats.hardware.cosim;

import java.util.Optional;
import squats.util.Names;

/**
 * How a co-simulation ended.
 *
 * @param clocks the clocks simulated, up to the failure if there was one
 * @param wordsAlone the codewords that were read alone in a register
 * @param failure where and how the RTL departed from the model or from the handshake rules
 */
public record Verdict(
    String simulator,
    long clocks,
    long frames,
    long dropped,
    long beats,
    long resets,
    long wordsAlone,
    long words,
    Optional<String> failure) {
  public boolean passed() {
    return failure.isEmpty();
  }

  /** One line for people. */
  public String sentence() {
    return failure
        .map(text -> "FAILED in " + simulator + ": " + text)
        .orElseGet(
            () ->
                Names.format(
                        "RTL equals the model in %s: compared %,d output word(s) in %,d clock(s) with %,d reset(s), and checked %,d of the %,d codewords one by one",
                        simulator, beats, clocks, resets, wordsAlone, words)
                    + (dropped > 0
                        ? Names.format(
                            "; a deliberate overload dropped %,d frame(s), each marked as such",
                            dropped)
                        : ""));
  }
}
