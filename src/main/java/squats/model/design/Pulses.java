package squats.model.design;

/**
 * What is done to a converter's codes before they become events.
 *
 * @param tracking the baseline follows the signal over about two to this power of samples; 0 for a
 *     fixed one
 * @param window the samples that must follow a peak before it is certain; 0 if all samples are kept
 */
public record Pulses(Polarity polarity, int tracking, int window) {

  public static final int MAX_TRACKING = 20;
  public static final int MAX_WINDOW = 256;

  private static final int USUAL_WINDOW = 16;
  private static final int LEAST_PATIENCE_BITS = 8;

  /** Which samples past the threshold are events. */
  public enum Keep {
    SAMPLES,
    PEAK
  }

  /** The sides of the baseline that have pulses. */
  public enum Polarity {
    BOTH,
    POSITIVE,
    NEGATIVE
  }

  public static Pulses of(Settings settings) {
    boolean peaks = settings.choice(Key.KEEP, Keep.SAMPLES) == Keep.PEAK;
    if (!peaks && settings.has(Key.WINDOW)) {
      throw settings.refuse(Key.WINDOW, "is read only with pulse.keep = \"peak\"");
    }
    return new Pulses(
        settings.choice(Key.POLARITY, Polarity.BOTH),
        settings.count(Key.TRACKING, 0, MAX_TRACKING, 0),
        peaks ? settings.count(Key.WINDOW, 1, MAX_WINDOW, USUAL_WINDOW) : 0);
  }

  public boolean peaks() {
    return window > 0;
  }

  public boolean above() {
    return polarity != Polarity.NEGATIVE;
  }

  public boolean below() {
    return polarity != Polarity.POSITIVE;
  }

  /** Whether a sample this far above the baseline is on a side that counts. */
  public boolean passes(int height) {
    return height > 0 ? above() : below();
  }

  /** After two to this power of samples off the baseline, the signal has moved for good. */
  public int patienceBits() {
    return Math.max(LEAST_PATIENCE_BITS, tracking + 2);
  }
}
