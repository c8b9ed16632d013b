package squats.devices.base;

import java.util.Optional;
import java.util.OptionalLong;
import squats.hardware.cosim.Simulator;
import squats.util.Progress;

/**
 * What a co-simulation plays.
 *
 * @param frames the random frames; by default as many as suit the simulator
 * @param allCodewords whether to read every codeword, however long that takes
 * @param neverWait whether sources go on even where the design may ask them to wait
 */
public record Simulation(
    Simulator simulator,
    long seed,
    OptionalLong frames,
    boolean allCodewords,
    boolean neverWait,
    Optional<Recording> recording,
    Impairments impairments,
    Progress progress) {
  /** With the usual amount of test patterns. */
  public Simulation(
      Simulator simulator,
      long seed,
      Optional<Recording> recording,
      Impairments impairments,
      Progress progress) {
    this(simulator, seed, OptionalLong.empty(), false, false, recording, impairments, progress);
  }
}
