package squats.devices.serial.report;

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

  /** Adds {@code count} values, the first of which is sample {@code at}. */
  public void add(long at, double[] values, int count) {
    for (int i = 0; i < count; ) {
      long first = at + i;
      int end = (int) Math.min(count, i + span - first % span);
      double least = values[i];
      double most = least;
      for (; i < end; i++) {
        if (values[i] < least) {
          least = values[i];
        }
        if (values[i] > most) {
          most = values[i];
        }
      }
      add(first, least);
      add(first, most);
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
