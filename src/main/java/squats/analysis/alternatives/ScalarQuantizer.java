package squats.analysis.alternatives;

import java.util.Arrays;
import squats.util.SplitMix64;

/**
 * Cuts {@code [-limit, limit]} into 2^bits equal cells, each standing for its middle. So 0 is no
 * level.
 */
public record ScalarQuantizer(int bits, double limit) implements Scheme {
  @Override
  public double[] transmit(double[] frame, BinarySymmetricChannel wire, SplitMix64 random) {
    return Arrays.stream(frame).map(x -> middle(wire.send(cell(x), bits, random))).toArray();
  }

  /** The level that stands for a value. */
  public double round(double value) {
    return middle(cell(value));
  }

  private int cell(double value) {
    return (int) Math.max(0, Math.min((1 << bits) - 1, (value + limit) / step()));
  }

  private double middle(int cell) {
    return (cell + 0.5) * step() - limit;
  }

  private double step() {
    return 2 * limit / (1 << bits);
  }
}
