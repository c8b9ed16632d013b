package squats.hardware.cost;

import java.util.Optional;

/**
 * What the outside tools found for one module, or what is estimated of it.
 *
 * @param timed whether its clock was sought
 * @param megahertz empty also if the module does not fit the part
 * @param milliwatts only for an ASIC
 */
public record Measured(
    Resources resources, boolean timed, Optional<Double> megahertz, Optional<Double> milliwatts) {
  public static Measured untimed(Resources resources) {
    return new Measured(resources, false, Optional.empty(), Optional.empty());
  }

  /** For so many copies side by side. */
  public Measured times(int copies) {
    return new Measured(
        resources.times(copies), timed, megahertz, milliwatts.map(power -> power * copies));
  }
}
