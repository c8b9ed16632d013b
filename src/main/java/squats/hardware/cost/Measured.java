package squats.hardware.cost;

import java.util.Optional;

/**
 * What the outside tools found for one module.
 *
 * @param megahertz empty if the target has no timing tool, or if the module does not fit the part
 * @param milliwatts only for an ASIC
 */
public record Measured(
    Resources resources, Optional<Double> megahertz, Optional<Double> milliwatts) {
  /** For so many copies side by side. */
  public Measured times(int copies) {
    return new Measured(
        resources.times(copies), megahertz, milliwatts.map(power -> power * copies));
  }
}
