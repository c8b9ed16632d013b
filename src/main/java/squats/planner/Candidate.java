package squats.planner;

import java.util.Optional;
import squats.devices.Devices;
import squats.error.InputException;
import squats.model.design.Design;
import squats.model.design.Settings;
import squats.model.family.DesignRules;
import squats.model.family.Sizing;

/**
 * A shape of frame, with the shortest register that meets the goal.
 *
 * @param calculated its error rate by calculation
 * @param correction how many times worse than that its shape has measured; at least 1
 * @param overloaded the share of the recording's frames that it cannot hold
 */
record Candidate(
    Design design,
    double calculated,
    double correction,
    double registersPerSample,
    double overloaded) {
  /** Empty if the general rules allow no register. Its device may still refuse it. */
  static Optional<Candidate> sized(
      Settings settings,
      double target,
      double correction,
      double registersPerSample,
      double overloaded) {
    double left = overloaded < target ? target - overloaded : target;
    return Sizing.meeting(
            settings, left / correction / exposed(DesignRules.sizes(settings), registersPerSample))
        .map(
            design ->
                new Candidate(
                    design, Sizing.rate(design), correction, registersPerSample, overloaded));
  }

  /** Why its device cannot be built, as for links that cannot keep up. */
  Optional<InputException> refusal() {
    try {
      Devices.serial(design);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e);
    }
  }

  /** The same shape for another target or correction. */
  Candidate resized(double target, double newCorrection) {
    return sized(design.settings(), target, newCorrection, registersPerSample, overloaded)
        .filter(other -> other.refusal().isEmpty())
        .orElse(this);
  }

  /** The same shape with another register. */
  Candidate with(Design other) {
    return new Candidate(other, Sizing.rate(other), correction, registersPerSample, overloaded);
  }

  /** What is claimed for frames that it can hold. */
  double codeRate() {
    return Math.min(
        1,
        exposed(design, registersPerSample)
            * correction
            * (correction > 1 ? Math.max(Check.LEAST_RATE, calculated) : calculated));
  }

  /** What is claimed for all frames. */
  double rate() {
    return Math.min(1, codeRate() + overloaded);
  }

  double bitsPerSample() {
    return registersPerSample * Devices.serial(design).bitsOnTheLink();
  }

  /**
   * The registers of a mean frame that can each go wrong. On a clean link the last one outweighs
   * the others of a spilled frame, which are known to be full.
   */
  private static double exposed(Design design, double registersPerSample) {
    return design.frame().spills() && design.linkNoise().any()
        ? Math.max(1, registersPerSample * design.frame().samples())
        : 1;
  }
}
