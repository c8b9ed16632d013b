package squats.design;

/**
 * The converter: codes 0 to {@code levels}, spread evenly over {@code [low, high)}.
 *
 * @param port the form in which the RTL receives a sample
 */
public record Adc(
    int levels, double low, double high, double baseline, double threshold, Port port) {
  /** The forms of {@code s_axis_tdata}. */
  public enum Port {
    BINARY,
    TWOS_COMPLEMENT,
    THERMOMETER
  }

  /** Keeps a baseline that sits on a step from rounding to the step below. */
  private static final double GUARD = 1e-9;

  public double step() {
    return (high - low) / (levels + 1);
  }

  /** The code of the baseline. */
  public int zero() {
    return (int) Math.min(levels, Math.floor((baseline - low) / step() + GUARD));
  }

  /** The signal value that a code stands for. */
  public double value(int code) {
    return baseline + (code - zero()) * step();
  }

  /** The bits of a binary code. */
  public int codeBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(levels);
  }

  /** The codes that count as events: those further than the threshold from the baseline. */
  public EventCodes eventCodes() {
    int reach = (int) Math.min(levels, threshold / step() + 1);
    while (reach * step() > threshold) {
      reach--;
    }
    return new EventCodes(
        levels, zero(), Math.max(0, zero() - reach), Math.min(levels, zero() + reach));
  }
}
