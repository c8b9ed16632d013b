package squats.model.array;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.error.InputException;
import squats.util.Bits;
import squats.util.Names;

/**
 * What a simulation does to an array's wires.
 *
 * @param high the wires that are always high, and {@code low} those that never are
 * @param delay each wire is late by a time up to this, in the unit of the hits' times
 */
public record BrokenWires(long[] high, long[] low, double delay) {
  private static final Pattern FAILURE =
      Pattern.compile(
          "(?:(?:wire)?\\s*(\\d{1,9})\\s*=\\s*(high|low)|channel\\s*(\\d{1,9})\\s*=\\s*high)");

  public static BrokenWires none(ArrayModel model) {
    return new BrokenWires(model.encode(), model.encode(), 0);
  }

  /** Reads failures such as {@code 7=high}, {@code 7=low} or {@code channel12=high}. */
  public static BrokenWires parse(ArrayModel model, List<String> failures, double delay) {
    if (!(delay >= 0 && Double.isFinite(delay))) {
      throw new InputException("--delay", "must be at least 0, not " + delay);
    }
    long[] high = model.encode();
    long[] low = model.encode();
    for (String text : failures) {
      Matcher parts = FAILURE.matcher(text.strip().toLowerCase(Locale.ROOT));
      if (!parts.matches()) {
        throw new InputException(
            "--fail",
            "for an array, write WIRE=high, WIRE=low or channelN=high, not " + Names.quote(text));
      }
      if (parts.group(3) != null && model.xor()) {
        throw new InputException(
            "--fail", "on XOR wires a stuck channel is only a long hit; put one in the hit list");
      } else if (parts.group(3) != null) {
        high = Bits.or(high, model.encode(number("channel", parts.group(3), model.channels())));
      } else {
        Bits.set(
            parts.group(2).equals("high") ? high : low,
            number("wire", parts.group(1), model.wires()));
      }
    }
    for (int wire : BitSet.valueOf(low).stream().toArray()) {
      if (failures.stream()
          .map(text -> FAILURE.matcher(text.strip().toLowerCase(Locale.ROOT)))
          .anyMatch(
              parts ->
                  parts.matches()
                      && "high".equals(parts.group(2))
                      && Integer.parseInt(parts.group(1)) == wire)) {
        throw new InputException("--fail", "wire " + wire + " cannot be both high and low");
      }
    }
    return new BrokenWires(Bits.without(high, low), low, delay);
  }

  public boolean any() {
    return Bits.count(high) + Bits.count(low) > 0 || delay > 0;
  }

  /** What arrives of these wires. */
  public long[] apply(long[] wires) {
    return Bits.without(Bits.or(wires, high), low);
  }

  private static int number(String what, String digits, int count) {
    int number = Integer.parseInt(digits);
    if (number >= count) {
      throw new InputException(
          "--fail",
          Names.format("there is no %s %d; they count from 0 to %d", what, number, count - 1));
    }
    return number;
  }
}
