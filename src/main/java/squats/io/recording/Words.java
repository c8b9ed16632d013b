package squats.io.recording;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in a table usually mean. Each test looks at short text only. */
final class Words {
  private static final int LONGEST = 400;
  private static final Pattern MISSING =
      words(
          "[-+\\x{2212}]?(nan(\\(\\w*\\))?|inf(inity)?|\\x{221e}|1[.,]#\\w+)|n/?a|null|none|-{1,2}|\\?+|x{2,}h?|#(n/a|nv|div/0!|[a-z]+[!?])");
  private static final Pattern DATE =
      words(
          "[^;\\t]*?(\\d:\\d\\d|\\d{4}[-/.]\\d\\d?[-/.]\\d|\\d[-/.](\\d\\d?|[a-z]{3})[-/.]\\d\\d)[^;\\t]*");
  private static final Pattern NEVER_SAMPLES =
      words(
          "(time(stamp|base)?s?|zeit|temps|tiempo|tempo)([ _(\\[/,:].*)?|trig(ger)?|sample in (buffer|window)|x[-_ ]?(axis|value)");
  private static final Pattern AXIS =
      words(
          "(|#|[ntxik]|idx|index|no\\.?|nr\\.?|row|seq(uence)?|(sample|point|tick|clock|cycle)s?([ _]?(#|no\\.?|num(ber)?|index|id))?|[mun\\x{b5}p]?s|(milli|micro|nano)?sec(ond)?s?|t_\\w+|time\\w+|unnamed: 0)\\s*([(\\[/].*)?");
  private static final String TIME_UNIT =
      "([mun\\x{b5}\\x{3bc}p]?)(?:s|sec)|(milli|micro|nano)?sec(?:ond)?s?";
  private static final Pattern IN_SECONDS =
      words("(?:.*[(\\[/_ :])?(?:" + TIME_UNIT + ")\\s*[)\\]]?");
  private static final Pattern TIME =
      words(
          "(.*[ _./])?(time\\w*|zeit|temps|tiempo|tempo)([ _(\\[/,:].*)?|x[-_ ]?(axis|value)|(.*[./])?(t|t_\\w+)|t?\\s*[(\\[/]?\\s*("
              + TIME_UNIT
              + ")\\s*[)\\]]?");
  private static final Pattern RECORD = words("samples|(wave(form)?|trace|pulse)s?");
  private static final Pattern UNKNOWN_ROW =
      Pattern.compile("(?i)\\s*+[-\\d.]++(?:[,;\\s]++[xuz]++h?+)++[,;\\s]*+");
  private static final Pattern DASHES =
      words("\\s*+-{1,40}+(\\s*+[,;\\s]?+\\s*+-{1,40}+){1,200}+[,;\\s]*+");
  private static final Pattern BRACKETED =
      Pattern.compile(
          "(?:^|[\\s:=(-])\\[[\\[\\s]{0,9}+[-+]?+[\\d.][\\d.eE+-]{0,30}+[,\\s]{1,9}+[-+\\d.]");
  private static final Pattern HEX = words("\\p{XDigit}+h?");
  private static final Pattern UNIT =
      words(
          "[(\\[].*[)\\]]|[munk\\x{b5}p]?[vas]|(milli|micro|nano)?(volt|amp(ere)?|sec(ond)?)s?|sequence|counts?|lsb|codes?|adc|db\\w?|a\\.u\\.|%|-|");
  private static final Pattern SCALED_UNIT = words("[munk\\x{b5}\\x{3bc}p]?[vasw]|[munk\\x{b5}]");
  private static final Pattern OPENING =
      words("\\W*(data|waveform data|values?|ampl(itude)?|volt(age|s)?|ch(annel)? ?\\d)\\W*");
  private static final Pattern NUMBER_LIKE =
      words("(?!\\d+\\.?\\s+\\p{L}{3})['\"(\\[<>~]?[-+\\x{2212}]?[.,]?\\d.*|[-+.]");
  private static final Pattern BUS = words(".*\\[\\d+(:|\\.\\.)\\d+]");
  private static final Pattern SOURCE = words(".*\\b(channel|source)\\b.*");
  private static final Pattern VALUE =
      Pattern.compile("[-+]?\\b(0[xX]\\p{XDigit}+|\\d[\\d.]*([eE][-+]?\\d+)?)|\\s+");

  private Words() {}

  /** A stand-in for a number that is not there. */
  static boolean missing(String cell) {
    return is(MISSING, cell);
  }

  static boolean date(String cell) {
    return is(DATE, cell);
  }

  /** A name of time or trigger, whatever the column holds. */
  static boolean neverSamples(String name) {
    return is(NEVER_SAMPLES, name);
  }

  /** A name of time or index if the column rises. */
  static boolean axis(String name) {
    return neverSamples(name) || time(name) || is(AXIS, name);
  }

  /** A name of time if the column rises. */
  static boolean time(String name) {
    return is(TIME, name);
  }

  /** The seconds in the unit that a name ends with, if that is one of time. */
  static OptionalDouble seconds(String name) {
    Matcher unit = IN_SECONDS.matcher(name.length() <= LONGEST ? name : "");
    if (!unit.matches()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        switch (Objects.requireNonNullElse(unit.group(1), Objects.toString(unit.group(2), ""))
            .toLowerCase(Locale.ROOT)) {
          case "" -> 1;
          case "m", "milli" -> 1e-3;
          case "n", "nano" -> 1e-9;
          case "p" -> 1e-12;
          default -> 1e-6;
        });
  }

  /** A name for all the samples of a record. */
  static boolean record(String name) {
    return is(RECORD, name);
  }

  /** A logic analyser's row from outside its capture: a time, and then only unknown values. */
  static boolean unknownRow(String line) {
    return UNKNOWN_ROW.matcher(line).matches();
  }

  /** A dash under each of several names, in the place of a unit or as a rule. */
  static boolean dashes(String line) {
    return is(DASHES, line);
  }

  /** A line that opens a list of numbers in brackets. */
  static boolean bracketed(String line) {
    return BRACKETED.matcher(line).find();
  }

  static boolean hex(String cell) {
    return is(HEX, cell);
  }

  static boolean unit(String cell) {
    return is(UNIT, cell);
  }

  static boolean scaledUnit(String cell) {
    return is(SCALED_UNIT, cell);
  }

  /** A word that announces the samples. */
  static boolean opening(String cell) {
    return (cell.length() > 1 && axis(cell)) || is(OPENING, cell);
  }

  /** Text that may be a damaged number. */
  static boolean numberLike(String cell) {
    return is(NUMBER_LIKE, cell) && !date(cell);
  }

  static boolean bus(String name) {
    return is(BUS, name);
  }

  /**
   * A header line without the numbers that change from record to record. A channel's number stays.
   */
  static String skeleton(String line) {
    return line.length() > LONGEST || is(SOURCE, line)
        ? line.strip()
        : VALUE.matcher(line).replaceAll("");
  }

  private static boolean is(Pattern pattern, String text) {
    return text.length() <= LONGEST && pattern.matcher(text).matches();
  }

  private static Pattern words(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
  }
}
