package squats.devices.base;

import squats.util.Names;

/**
 * A bar of a report; {@code percent} is its length, and {@code style} its class in the style sheet.
 */
public record Bar(String label, String percent, String text, String style) {
  /** A share that is not zero stays visible. */
  public static String percent(long part, long whole) {
    return Names.format(
        "%.1f", part == 0 ? 0 : Math.max(0.6, 100.0 * (double) part / (double) whole));
  }
}
