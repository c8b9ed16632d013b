package squats.model.design;

import java.util.List;

/**
 * The chances that a register bit flips on its way to the decoder.
 *
 * @param zeroToOne the paper's q
 * @param oneToZero the paper's u
 */
public record Noise(double zeroToOne, double oneToZero) {
  public static final Noise NONE = new Noise(0, 0);

  public boolean any() {
    return zeroToOne > 0 || oneToZero > 0;
  }

  /** The larger of the two chances. */
  public double worse() {
    return Math.max(zeroToOne, oneToZero);
  }

  public static Noise of(Settings settings) {
    for (Key key : List.of(Key.ZERO_TO_ONE, Key.ONE_TO_ZERO)) {
      if (settings.number(key, 0) < 0 || settings.number(key, 0) >= 1) {
        throw settings.wrong(key, "at least 0 and below 1");
      }
    }
    Noise noise =
        new Noise(settings.number(Key.ZERO_TO_ONE, 0), settings.number(Key.ONE_TO_ZERO, 0));
    if (noise.zeroToOne + noise.oneToZero >= 1) {
      throw settings.refuse(
          Key.ONE_TO_ZERO,
          "and noise.zero_to_one must add up to less than 1, or a received one speaks against a sent one");
    }
    return noise;
  }

  /**
   * The Bhattacharyya coefficient Z. A competitor whose register differs from the true one in d
   * bits looks likelier with a chance of at most Z^d. Without noise it is 0.
   */
  public double confusion() {
    return Math.sqrt((1 - zeroToOne) * oneToZero) + Math.sqrt(zeroToOne * (1 - oneToZero));
  }
}
