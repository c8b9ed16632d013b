package squats.io.text;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The base in which a logic analyser writes a column. */
public enum Radix {
  BINARY(2, "b"),
  OCTAL(8, "o"),
  DECIMAL(10, "d"),
  HEX(16, "h");

  private static final int MAX_DIGITS = 1 << 16;
  private static final Pattern ROW = Pattern.compile("(?i)\\W{0,4}radix\\s*-\\s*(\\w.*)");

  private final int base;
  private final String suffix;

  Radix(int base, String suffix) {
    this.base = base;
    this.suffix = suffix;
  }

  /** The radix that a word of an export stands for. */
  public static Optional<Radix> named(String word) {
    return Optional.ofNullable(
        switch (word.toLowerCase(Locale.ROOT)) {
          case "hex", "hexadecimal", "16" -> HEX;
          case "bin", "binary", "2" -> BINARY;
          case "oct", "octal", "8" -> OCTAL;
          case "signed", "unsigned", "dec", "decimal", "10" -> DECIMAL;
          default -> null;
        });
  }

  /** Each column's radix if this is a row like {@code Radix - UNSIGNED,HEX}; else empty. */
  public static List<Radix> row(String line) {
    Matcher row = ROW.matcher(line);
    return row.matches()
        ? Pattern.compile("\\W+")
            .splitAsStream(row.group(1))
            .limit(1 << 16)
            .map(word -> named(word).orElse(DECIMAL))
            .toList()
        : List.of();
  }

  /** The digits of a cell without marks such as {@code 0x} or a closing {@code h}. */
  public String digits(String text) {
    return this == HEX && text.regionMatches(true, 0, "0x", 0, 2)
        ? text.substring(2)
        : text.regionMatches(true, text.length() - 1, suffix, 0, 1)
            ? text.substring(0, text.length() - 1)
            : text;
  }

  /** A whole number, or null if the text is none. Only decimals have a sign. */
  public @Nullable BigInteger parse(String text) {
    String digits = digits(text);
    int first = this == DECIMAL && digits.startsWith("-") ? 1 : 0;
    boolean valid =
        digits.length() > first
            && digits.length() <= MAX_DIGITS
            && digits.chars().skip(first).allMatch(c -> c < 128 && Character.digit(c, base) >= 0);
    return valid ? new BigInteger(digits, base) : null;
  }
}
