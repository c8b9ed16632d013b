package squats.io.recording;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** Reads decimal numbers to the nearest double, without copying the usual ones. */
final class Decimals {
  private static final char MINUS_SIGN = 0x2212;
  private static final long EXACT = 1L << 53;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = DoubleStream.iterate(1, p -> 10 * p).limit(23).toArray();

  private Decimals() {}

  /** The number between two offsets, which may be infinite, or NaN if the text is none. */
  static double parse(String text, int from, int to, char point) {
    if (from == to) {
      return Double.NaN;
    }
    boolean negative = minus(text.charAt(from));
    int first = negative || text.charAt(from) == '+' ? from + 1 : from;
    long mantissa = 0;
    int pointAt = -1;
    int at = first;
    for (; at < to; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        mantissa = mantissa < EXACT ? 10 * mantissa + (c - '0') : mantissa;
      } else if (c == point && pointAt < 0) {
        pointAt = at;
      } else {
        break;
      }
    }
    if (at - first == (pointAt < 0 ? 0 : 1)
        || (point == ',' && (pointAt == at - 1 || pointAt == first))) {
      return Double.NaN;
    }
    double power = (at == to ? 0 : exponent(text, at, to)) - (pointAt < 0 ? 0 : at - pointAt - 1);
    if (Double.isNaN(power)) {
      return Double.NaN;
    }
    // Both operands are exact, so the one rounding gives the nearest double.
    double size =
        mantissa >= EXACT || Math.abs(power) >= POWERS.length
            ? Double.parseDouble(
                text.substring(first, to).replace(point, '.').replace(MINUS_SIGN, '-'))
            : power < 0
                ? (double) mantissa / POWERS[(int) -power]
                : (double) mantissa * POWERS[(int) power];
    return negative ? -size : size;
  }

  /** A number that {@link #parse} takes, with a point and an ASCII minus. */
  static String plain(String number) {
    return number.replace(',', '.').replace(MINUS_SIGN, '-');
  }

  private static double exponent(String text, int from, int to) {
    if (from + 1 == to || (text.charAt(from) != 'e' && text.charAt(from) != 'E')) {
      return Double.NaN;
    }
    boolean negative = minus(text.charAt(from + 1));
    int first = negative || text.charAt(from + 1) == '+' ? from + 2 : from + 1;
    double value = first == to ? Double.NaN : 0;
    for (int at = first; at < to; at++) {
      char c = text.charAt(at);
      value = c >= '0' && c <= '9' ? 10 * value + (c - '0') : Double.NaN;
    }
    return negative ? -value : value;
  }

  private static boolean minus(char c) {
    return c == '-' || c == MINUS_SIGN;
  }

  /** The unit of a number's last digit; 0 if it is not written in decimal. */
  static double grain(String number) {
    try {
      return Math.pow(10, -(double) new BigDecimal(plain(number)).scale());
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
