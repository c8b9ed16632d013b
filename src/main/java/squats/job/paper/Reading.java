package squats.job.paper;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import squats.util.Names;

/** A measured number that is not negative, with the range of values that the run allows. */
record Reading(double value, double low, double high) {
  static Reading exact(double value) {
    return new Reading(value, value, value);
  }

  static Reading least(List<Reading> readings) {
    return readings.stream().reduce((a, b) -> a.combine(b, Math::min)).orElseThrow();
  }

  static Reading most(List<Reading> readings) {
    return readings.stream().reduce((a, b) -> a.combine(b, Math::max)).orElseThrow();
  }

  /** The ratio, with every value that the two ranges allow. */
  Reading over(Reading other) {
    return new Reading(value / other.value, low / other.high, high / other.low);
  }

  /** Whether the two ranges are apart, with this the lower one. */
  boolean below(Reading other) {
    return high < other.low;
  }

  String text() {
    return low == high
        ? brief(value)
        : Names.format(
            "%s (%s %s)",
            brief(value), brief(low), Double.isInfinite(high) ? "or more" : "to " + brief(high));
  }

  /** Two digits, or the whole number. */
  static String brief(double value) {
    if (value > 0 && value < 0.1) {
      return Names.format("%.1e", value).replace("e-0", "e-").replace(".0e", "e");
    }
    return value >= 10
        ? Names.format("%,.0f", value)
        : Names.number(Double.parseDouble(Names.format("%.2g", value)));
  }

  private Reading combine(Reading other, DoubleBinaryOperator pick) {
    return new Reading(
        pick.applyAsDouble(value, other.value),
        pick.applyAsDouble(low, other.low),
        pick.applyAsDouble(high, other.high));
  }
}
