package squats.util;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How choices are spelled in files and on the command line, and help with misspelled ones. */
public final class Names {
  private Names() {}

  /** {@code CONSTANT_WEIGHT} is spelled {@code constant-weight}. */
  public static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The choice with this spelling, in any letter case. */
  public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String text) {
    return Stream.of(type.getEnumConstants())
        .filter(c -> of(c).equalsIgnoreCase(text.strip()))
        .findFirst();
  }

  /** All spellings, separated by commas. */
  public static String all(Class<? extends Enum<?>> type) {
    return Stream.of(type.getEnumConstants()).map(Names::of).collect(Collectors.joining(", "));
  }

  /**
   * The known dotted name nearest to a wrong one. A right word in the wrong table counts as near.
   */
  public static String nearest(String wrong, Collection<String> known) {
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return Collections.min(
        known,
        Comparator.comparingInt(
            (String name) -> edits.apply(wrong, name) + 2 * edits.apply(leaf(wrong), leaf(name))));
  }

  /** Users' text for an error message: in quotes, on one line, and cut when long. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** A number in the fewest digits that read back as the same double. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(value) < 1e15 && (Math.abs(value) >= 1e-6 || value == 0)
        ? decimal.toPlainString()
        : decimal.toString().replace('E', 'e');
  }

  /** {@link String#format} that reads the same in every locale. */
  @FormatMethod
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** The first few items, separated by commas, and how many more there are. */
  public static String some(Collection<?> items, int most) {
    return items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "))
        + (items.size() > most ? format(" and %,d more", items.size() - most) : "");
  }

  private static String leaf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
