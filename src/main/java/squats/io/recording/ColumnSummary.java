package squats.io.recording;

import java.util.DoubleSummaryStatistics;

/** A column's count, first value, extremes and sum. */
public final class ColumnSummary {
  private final DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
  private double first;
  private boolean whole = true;

  /** Adds the first {@code count} values. */
  public void add(double[] values, int count) {
    first = statistics.getCount() == 0 ? values[0] : first;
    for (int i = 0; i < count; i++) {
      statistics.accept(values[i]);
      whole &= values[i] == Math.rint(values[i]);
    }
  }

  public long count() {
    return statistics.getCount();
  }

  public double first() {
    return first;
  }

  public double min() {
    return statistics.getMin();
  }

  public double max() {
    return statistics.getMax();
  }

  public double sum() {
    return statistics.getSum();
  }

  /** Whether every value is a whole number. */
  public boolean whole() {
    return whole;
  }
}
