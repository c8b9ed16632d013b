package squats.model.adc;

import org.jspecify.annotations.Nullable;
import squats.model.design.Adc;
import squats.util.Sorted;

/** Maps signal values to codes. */
public final class Quantizer {
  /** A product this close to the edge of a step may fall on the other side than the quotient. */
  private static final double NEAR_AN_EDGE = 1e-9;

  private final Adc adc;
  private final double @Nullable [] references;
  private final double perStep;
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
    perStep = 1 / step;
    this.adc = adc;
    references =
        adc.ladder()
            .map(
                ladder ->
                    ladder.references().stream().mapToDouble(reference -> reference).toArray())
            .orElse(null);
    quietFrom = edge(adc.eventCodes().quietLow());
    quietUntil = edge(adc.eventCodes().quietHigh() + 1);
  }

  public int code(double value) {
    if (references != null) {
      return Sorted.atOrBelow(references, value);
    }
    // Multiplying is faster than dividing, and gives the same code away from the edges.
    double steps = (value - baseline) * perStep + (zero + 0.5);
    int code = (int) (steps + NEAR_AN_EDGE);
    return code > 0 && code <= levels && code == (int) (steps - NEAR_AN_EDGE)
        ? code
        : Math.max(0, Math.min(levels, (int) unclamped(value)));
  }

  /** Whether the value lies beyond the first or the last code's interval. */
  public boolean clips(double value) {
    if (references != null) {
      return value < adc.low() || value > adc.high();
    }
    double code = unclamped(value);
    return code < 0 || code > levels;
  }

  /** How many of the first {@code count} values it {@link #clips}. */
  public int clipped(double[] values, int count) {
    double lowest = adc.value(0);
    double highest = adc.value(levels);
    int clipped = 0;
    for (int i = 0; i < count; i++) {
      clipped += (values[i] < lowest || values[i] > highest) && clips(values[i]) ? 1 : 0;
    }
    return clipped;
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
    if (references != null) {
      return references[code - 1];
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
