package squats.model.adc;

import squats.model.design.Adc;

/** Maps signal values to codes. */
public final class Quantizer {
  private final int levels;
  private final int zero;
  private final double baseline;
  private final double step;
  private final double quietFrom;
  private final double quietUntil;

  public Quantizer(Adc adc) {
    levels = adc.levels();
    zero = adc.zero();
    baseline = adc.baseline();
    step = adc.step();
    quietFrom = edge(adc.eventCodes().quietLow());
    quietUntil = edge(adc.eventCodes().quietHigh() + 1);
  }

  public int code(double value) {
    return Math.max(0, Math.min(levels, (int) unclamped(value)));
  }

  /** Whether the value lies beyond the first or the last code's interval. */
  public boolean clips(double value) {
    double code = unclamped(value);
    return code < 0 || code > levels;
  }

  /** The first event in {@code values[from, to)}, or {@code to}. It divides nothing. */
  public int nextEvent(double[] values, int from, int to) {
    int at = from;
    while (at < to && values[at] >= quietFrom && values[at] < quietUntil) {
      at++;
    }
    return at;
  }

  /** The smallest double whose code is at least the given one, found by bisection. */
  double edge(int code) {
    if (code <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    if (code > levels) {
      return Double.POSITIVE_INFINITY;
    }
    long below = ordered(Double.doubleToLongBits(-Double.MAX_VALUE));
    long above = ordered(Double.doubleToLongBits(Double.MAX_VALUE));
    while (below + 1 < above) {
      long middle = (below & above) + ((below ^ above) >> 1);
      if (unclamped(Double.longBitsToDouble(ordered(middle))) >= code) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return Double.longBitsToDouble(ordered(above));
  }

  private double unclamped(double value) {
    return zero + Math.floor((value - baseline) / step + 0.5);
  }

  /** Maps a double's bits to a long that sorts as the double does, and back. */
  private static long ordered(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }
}
