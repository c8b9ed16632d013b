package squats.hardware.cost;

import java.util.Optional;
import squats.hardware.energy.Energy;

/**
 * What the outside tools found for one module, or what is estimated of it.
 *
 * @param timed whether its clock was sought
 * @param megahertz empty also if the module does not fit the part
 * @param milliwatts only for an ASIC
 * @param energy the same, and only on a recording
 */
public record Measured(
    Resources resources,
    boolean timed,
    Optional<Double> megahertz,
    Optional<Double> milliwatts,
    Optional<Energy> energy) {
  public static Measured untimed(Resources resources) {
    return new Measured(resources, false, Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** For so many copies side by side. */
  public Measured times(int copies) {
    return new Measured(
        resources.times(copies), timed, megahertz, milliwatts.map(power -> power * copies), energy);
  }
}
