package squats.io.hits;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.LongStream;
import squats.error.InputException;
import squats.util.Names;

/**
 * The length of a clock in a file's unit of time. It divides exactly, with no rounding to doubles.
 */
public final class ClockPeriod {
  public static final ClockPeriod ONE = new ClockPeriod(BigDecimal.ONE);

  private static final int MOST_DIGITS = 18;
  private static final int MOST_SCALE = 400;
  private static final long[] TENS =
      LongStream.iterate(1, ten -> 10 * ten).limit(MOST_DIGITS + 1).toArray();

  private final BigDecimal period;

  /** The period is so many units of 10^-scale; 0 if that does not fit a long. */
  private final long units;

  private final int scale;

  private ClockPeriod(BigDecimal period) {
    this.period = period;
    BigDecimal plain = period.setScale(Math.max(0, period.scale()));
    scale = plain.scale();
    units =
        plain.precision() <= MOST_DIGITS && scale <= MOST_DIGITS
            ? plain.unscaledValue().longValue()
            : 0;
  }

  /** {@code place} is the option that gave it. */
  public static ClockPeriod parse(String place, String text) {
    try {
      BigDecimal period = new BigDecimal(text.strip()).stripTrailingZeros();
      if (period.signum() > 0 && Math.abs((long) period.scale()) <= MOST_SCALE) {
        return new ClockPeriod(period);
      }
    } catch (NumberFormatException e) {
      throw new InputException(
          place,
          "must be a number in the unit of the time column, such as 25 or 2.5e-8, not "
              + Names.quote(text));
    }
    throw new InputException(place, "must be above 0, not " + Names.quote(text));
  }

  /**
   * The clock that a time falls in: the floor of time over period.
   *
   * @throws ArithmeticException if that does not fit a long
   */
  public long clockOf(String time) {
    long mantissa = 0;
    int point = -1;
    boolean plain = units > 0 && time.length() <= MOST_DIGITS;
    for (int at = 0; plain && at < time.length(); at++) {
      char c = time.charAt(at);
      if (c == '.') {
        point = at;
      } else {
        plain = c >= '0' && c <= '9';
        mantissa = 10 * mantissa + (c - '0');
      }
    }
    int shift = scale - (point < 0 ? 0 : time.length() - point - 1);
    if (plain && shift <= 0) {
      return mantissa / TENS[-shift] / units;
    }
    return plain && mantissa < TENS[MOST_DIGITS - shift]
        ? mantissa * TENS[shift] / units
        : slowly(time);
  }

  @Override
  public String toString() {
    return period.abs().compareTo(new BigDecimal("1e-6")) < 0
        ? period.toString()
        : period.toPlainString();
  }

  private long slowly(String time) {
    BigDecimal exact = new BigDecimal(time);
    if (Math.abs((long) exact.scale()) > MOST_SCALE) {
      throw new ArithmeticException("the exponent is too large");
    }
    return exact.divide(period, 0, RoundingMode.FLOOR).longValueExact();
  }
}
