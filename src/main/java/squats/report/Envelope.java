package squats.report;

import java.util.Arrays;

/** The lowest and highest value in each of a bounded number of equal spans of a signal. */
public final class Envelope {
  private final long span;
  private final double[] low;
  private final double[] high;

  /** For a signal of known length; spans without a value stay NaN. */
  public Envelope(long samples, int mostSpans) {
    span = Math.max(1, (samples + mostSpans - 1) / mostSpans);
    low = new double[(int) ((samples + span - 1) / span)];
    Arrays.fill(low, Double.NaN);
    high = low.clone();
  }

  /** Adds the value of sample {@code at}. */
  public void add(long at, double value) {
    int n = (int) (at / span);
    if (!(low[n] <= value)) {
      low[n] = value;
    }
    if (!(high[n] >= value)) {
      high[n] = value;
    }
  }

  /** The samples in a span. */
  public long span() {
    return span;
  }

  public double[] low() {
    return low;
  }

  public double[] high() {
    return high;
  }
}
