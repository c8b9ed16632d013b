package squats.util;

import squats.error.InputException;

/** Refuses a value outside its range; {@code place} is the option or argument that gave it. */
public final class Ranges {
  private Ranges() {}

  public static long within(String place, long value, long min, long max) {
    if (value < min || value > max) {
      throw new InputException(
          place,
          "must be "
              + (max == Long.MAX_VALUE ? "at least " + min : "from " + min + " to " + max)
              + ", not "
              + value);
    }
    return value;
  }

  /** From 0 to 1. */
  public static double share(String place, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new InputException(place, "must be from 0 to 1, not " + Names.number(value));
    }
    return value;
  }

  /** The choice with this spelling. */
  public static <E extends Enum<E>> E choice(String place, Class<E> type, String text) {
    return Names.parse(type, text)
        .orElseThrow(
            () ->
                new InputException(
                    place, "must be one of " + Names.all(type) + ", not " + Names.quote(text)));
  }
}
