package squats.util;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How choices are spelled in files and on the command line, and help with misspelled ones. */
public final class Names {
  private static final Pattern PLACE_OR_PLURAL = Pattern.compile("%[^a-zA-Z%]*[a-zA-Z%]|\\(s\\)");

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

  /**
   * {@link String#format} that reads the same in every locale. In the pattern, {@code (s)} is the
   * plural's ending, if the last whole number before it calls for one.
   */
  @FormatMethod
  public static String format(String pattern, Object... values) {
    return String.format(
        Locale.ROOT, pattern.contains("(s)") ? inflected(pattern, values) : pattern, values);
  }

  /** Such as {@code 1 frame} or {@code 1,200 frames}. */
  public static String count(long count, String noun) {
    return format("%,d %s(s)", count, noun);
  }

  /** The nearest number of this many significant digits. */
  public static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** {@link #number} to this many significant digits. */
  public static String about(double value, int digits) {
    return number(rounded(value, digits));
  }

  /** A time with the unit that suits it, such as {@code 12.5 ms}. */
  public static String seconds(double seconds) {
    List<String> units = List.of("s", "ms", "µs", "ns", "ps");
    double shown = rounded(seconds, 4);
    int unit = 0;
    for (; shown > 0 && shown < 1 && unit + 1 < units.size(); unit++) {
      shown = rounded(1000 * shown, 4);
    }
    return number(shown) + " " + units.get(unit);
  }

  private static String inflected(String pattern, Object[] values) {
    Iterator<Object> left = Arrays.asList(values).iterator();
    StringBuilder inflected = new StringBuilder();
    Matcher piece = PLACE_OR_PLURAL.matcher(pattern);
    boolean one = false;
    while (piece.find()) {
      String text = piece.group();
      if (text.equals("(s)")) {
        piece.appendReplacement(inflected, one ? "" : "s");
      } else if (!text.equals("%n")
          && !text.equals("%%")
          && left.next() instanceof Number number
          && text.endsWith("d")) {
        one = number.longValue() == 1;
      }
    }
    return piece.appendTail(inflected).toString();
  }

  /** The first few items, separated by commas, and how many more there are. */
  public static String some(Collection<?> items, int most) {
    return items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "))
        + (items.size() > most ? format(" and %,d more", items.size() - most) : "");
  }

  private static String leaf(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The same order, but that names which differ only in their numbers go by those numbers. */
  public static List<String> byNumber(List<String> names) {
    Pattern number = Pattern.compile("\\d+");
    Map<String, Queue<String>> alike = new HashMap<>();
    UnaryOperator<String> form = name -> number.matcher(name).replaceAll("0");
    Comparator<String> order =
        Comparator.comparing(
            name ->
                number
                    .matcher(name)
                    .results()
                    .map(found -> new BigInteger(found.group()))
                    .toArray(BigInteger[]::new),
            Arrays::compare);
    names.stream()
        .sorted(order)
        .forEach(
            name -> alike.computeIfAbsent(form.apply(name), any -> new ArrayDeque<>()).add(name));
    return names.stream()
        .map(name -> Objects.requireNonNull(alike.get(form.apply(name))).remove())
        .toList();
  }
}
