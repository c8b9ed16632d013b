package squats.io.hits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.LongStream;
import squats.error.InputException;
import squats.io.recording.RowReader;
import squats.util.Names;

/**
 * The length of a clock in a file's unit of time. It divides exactly. A time that is short of an
 * edge only by its own rounding, or by the period's, is on that edge.
 */
public final class ClockPeriod {
  /** The period where the user has stated none. */
  public static final ClockPeriod ONE = new ClockPeriod(BigDecimal.ONE, BigDecimal.ONE, false);

  private static final int MOST_DIGITS = 18;
  private static final int MOST_SCALE = 400;

  /** A number of so many digits is taken for a double that was printed in full. */
  private static final int LEAST_OF_A_DOUBLE = 15;

  private static final int MOST_OF_A_DOUBLE = 17;

  /** No time moves by more than this share of a clock. */
  private static final double MOST_SLACK = 0.1;

  /** The share of a clock that sums and differences of doubles may have lost. */
  private static final double DRIFT = 1e-6;

  private static final long[] TENS =
      LongStream.iterate(1, ten -> 10 * ten).limit(MOST_DIGITS + 1).toArray();

  private final BigDecimal numerator;
  private final BigDecimal denominator;
  private final double length;
  private final boolean stated;

  /** The period is so many units of 10^-scale; 0 if it is a fraction, or does not fit a long. */
  private final long units;

  private final int scale;

  private ClockPeriod(BigDecimal numerator, BigDecimal denominator, boolean stated) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.stated = stated;
    length = numerator.divide(denominator, MathContext.DECIMAL64).doubleValue();
    BigDecimal plain = numerator.setScale(Math.max(0, numerator.scale()));
    scale = plain.scale();
    units =
        denominator.compareTo(BigDecimal.ONE) == 0
                && plain.precision() < MOST_DIGITS
                && scale <= MOST_DIGITS
            ? plain.unscaledValue().longValue()
            : 0;
  }

  /** A number or a fraction. {@code place} is the option that gave it. */
  public static ClockPeriod parse(String place, String text) {
    String[] parts = text.split("/", 2);
    String form =
        "a number or a fraction in the unit of the time column, such as 25, 2.5e-8 or 1/30000";
    return new ClockPeriod(
        positive(place, parts[0], form),
        parts.length == 1 ? BigDecimal.ONE : positive(place, parts[1], form),
        true);
  }

  /** A length of time, or a refusal that says which form it must have. */
  public static BigDecimal positive(String place, String text, String form) {
    try {
      BigDecimal number = new BigDecimal(text.strip()).stripTrailingZeros();
      if (number.signum() > 0 && Math.abs((long) number.scale()) <= MOST_SCALE) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw new InputException(place, "must be " + form + ", not " + Names.quote(text));
    }
    throw new InputException(place, "must be above 0, not " + Names.quote(text));
  }

  /**
   * The clock that a time falls in: the floor of time over period.
   *
   * @param time as {@link RowReader} gives it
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
    if (plain
        && (shift <= 0
            ? units < TENS[MOST_DIGITS + shift]
            : mantissa < TENS[MOST_DIGITS - shift])) {
      long above = mantissa * TENS[Math.max(0, shift)];
      long below = units * TENS[Math.max(0, -shift)];
      if ((double) (below - above % below) > 2 * MOST_SLACK * (double) below) {
        return above / below;
      }
    }
    return clockOf(time, BigDecimal.ZERO);
  }

  /** The same for a time that is really later by so much. */
  long clockOf(String time, BigDecimal later) {
    BigDecimal written = exact(time);
    BigDecimal scaled = written.add(later).multiply(denominator);
    BigDecimal floor = scaled.divide(numerator, 0, RoundingMode.FLOOR);
    BigDecimal early = floor.add(BigDecimal.ONE).multiply(numerator).subtract(scaled);
    double slack =
        Math.max(
            rounding(time, written),
            isDouble(numerator) ? 4 * Math.ulp(written.add(later).doubleValue()) : 0);
    boolean onEdge =
        early.doubleValue() / denominator.doubleValue() <= Math.min(slack, MOST_SLACK * length)
            && slack > 0;
    return Math.addExact(floor.longValueExact(), onEdge ? 1 : 0);
  }

  /** Whether a time is a 32-bit float too coarse to say which clock it is in. */
  boolean blurs(String time) {
    return time.endsWith(RowReader.SINGLE)
        && Math.ulp(Float.parseFloat(time)) > MOST_SLACK * length;
  }

  /** How much of its clock has passed at a time; NaN where a double cannot tell. */
  double phase(double time, long clock) {
    return Math.ulp(time) < MOST_SLACK * MOST_SLACK * length
        ? time / length - (double) clock
        : Double.NaN;
  }

  /** In the unit of the times, rounded. */
  public double length() {
    return length;
  }

  boolean stated() {
    return stated;
  }

  static BigDecimal exact(String time) {
    BigDecimal exact =
        new BigDecimal(
            time.endsWith(RowReader.SINGLE) ? time.substring(0, time.length() - 1) : time);
    if (Math.abs((long) exact.scale()) > MOST_SCALE) {
      throw new ArithmeticException("the exponent is too large");
    }
    return exact;
  }

  @Override
  public String toString() {
    return text(numerator)
        + (denominator.compareTo(BigDecimal.ONE) == 0 ? "" : "/" + text(denominator));
  }

  /** How far a time may have moved when it was stored. */
  private double rounding(String time, BigDecimal written) {
    if (time.endsWith(RowReader.SINGLE)) {
      return Math.ulp(written.floatValue());
    }
    if (written.scale() <= 0) {
      return 0;
    }
    double digit = written.ulp().doubleValue();
    // NumPy's savetxt prints a double with 19 digits, and always with an exponent.
    boolean noisy =
        isDouble(written)
            || (written.precision() > MOST_OF_A_DOUBLE
                && time.toLowerCase(Locale.ROOT).contains("e"));
    return Math.max(
        digit <= MOST_SLACK * length ? Math.nextUp(digit / 2) : 0,
        noisy ? Math.max(4 * Math.ulp(written.doubleValue()), DRIFT * length) : 0);
  }

  private static boolean isDouble(BigDecimal number) {
    return number.scale() > 0
        && number.precision() >= LEAST_OF_A_DOUBLE
        && number.precision() <= MOST_OF_A_DOUBLE;
  }

  private static String text(BigDecimal number) {
    return number.compareTo(new BigDecimal("1e-6")) < 0
        ? number.toString()
        : number.toPlainString();
  }
}
