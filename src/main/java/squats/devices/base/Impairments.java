package squats.devices.base;

import java.util.function.Function;
import squats.model.adc.Comparators;
import squats.model.array.ArrayModel;
import squats.model.array.BrokenWires;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.model.link.Outages;

/**
 * What the world does to a sampled signal and its registers, or to an array's wires. Each is
 * checked against the design.
 */
public record Impairments(
    Function<Design, Outages> outages,
    Function<Design, Comparators> comparators,
    Function<Design, Noise> noise,
    Function<ArrayModel, BrokenWires> wires) {
  /** Only the flips that the design assumes. */
  public static final Impairments ASSUMED =
      new Impairments(
          Outages::none, design -> Comparators.IDEAL, Design::linkNoise, BrokenWires::none);
}
