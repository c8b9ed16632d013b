package squats.io.recording;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Dates that start with the year, and times of day. Other dates leave the order of day and month
 * open.
 */
final class Dates {
  private static final Pattern STAMP =
      Pattern.compile(
          "(?:(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?))?[ T]?(?:(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d{1,12})?))?)?\\s?(Z|[-+]\\d\\d:?\\d\\d)?");
  private static final long DAY = 86_400;

  private Dates() {}

  /** The seconds since 1970, or since midnight; NaN for any other text. */
  static double seconds(String text) {
    Matcher stamp = STAMP.matcher(text);
    if (!stamp.matches() || (stamp.group(1) == null && stamp.group(4) == null)) {
      return Double.NaN;
    }
    try {
      long days =
          stamp.group(1) == null
              ? 0
              : LocalDate.of((int) part(stamp, 1), (int) part(stamp, 2), (int) part(stamp, 3))
                  .toEpochDay();
      int zone = stamp.group(7) == null ? 0 : ZoneOffset.of(stamp.group(7)).getTotalSeconds();
      return (double) (days * DAY - zone)
          + 3600 * part(stamp, 4)
          + 60 * part(stamp, 5)
          + part(stamp, 6);
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  /** The unit of a time's last digit, in seconds or less. */
  static double grain(String text) {
    Matcher stamp = STAMP.matcher(text);
    return stamp.matches() && stamp.group(6) != null ? Decimals.grain(stamp.group(6)) : 1;
  }

  private static double part(Matcher stamp, int group) {
    return stamp.group(group) == null ? 0 : Double.parseDouble(Decimals.plain(stamp.group(group)));
  }
}
