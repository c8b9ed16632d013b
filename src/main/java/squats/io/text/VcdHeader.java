package squats.io.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import squats.util.Names;

/**
 * What a waveform declares.
 *
 * @param codes the short names under which values change, numbered from 0
 * @param seconds in a unit of its time
 */
public record VcdHeader(
    List<Variable> variables, Map<String, Integer> codes, OptionalDouble seconds) {
  private static final int MAX_VARIABLES = 200_000;
  private static final int MAX_DEPTH = 64;
  private static final int MAX_NAME = 256;
  private static final int MAX_BITS = 1 << 16;
  private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)([munpf]?)s");
  private static final Pattern RANGE = Pattern.compile("(.+?)\\[(-?\\d{1,5})(:-?\\d{1,5})?]");

  /** Bits of a variable, from {@code low} on, that change under one code. */
  public record Slice(int code, int low, int width) {}

  /** A signal. One that was declared bit by bit has a slice for each. */
  public record Variable(String scope, String name, String type, List<Slice> slices) {
    public String path() {
      return scope.isEmpty() ? name : scope + "." + name;
    }

    public int width() {
      return slices.stream().mapToInt(slice -> slice.low + slice.width).max().orElse(0);
    }

    public int depth() {
      return scope.isEmpty() ? 0 : 1 + StringUtils.countMatches(scope, '.');
    }

    public boolean real() {
      return type.contains("real");
    }

    /** Whether it is one bit, named as clocks are. */
    public boolean namedAsClock() {
      return width() == 1 && name.matches("(?i)(.*_)?[a-z]?cl(oc)?k(_?(i|in|p|\\d+))?");
    }
  }

  static VcdHeader read(Tokens tokens) {
    Map<List<String>, Variable> variables = new LinkedHashMap<>();
    Map<String, Integer> codes = new HashMap<>();
    List<String> scopes = new ArrayList<>();
    String scope = "";
    OptionalDouble seconds = OptionalDouble.empty();
    int declared = 0;
    for (String command = tokens.required();
        !command.equals("$enddefinitions");
        command = tokens.required()) {
      if (!command.startsWith("$") || command.equals("$end")) {
        // sigrok starts with a line of its own.
        if (tokens.line() == 1 && declared == 0) {
          continue;
        }
        throw tokens.refuse(Names.quote(command) + " has no place among a waveform's declarations");
      }
      List<String> words = tokens.untilEnd();
      switch (command) {
        case "$scope", "$upscope" -> {
          if (command.equals("$scope")) {
            scopes.add(words.size() < 2 ? "" : words.get(1));
          } else if (!scopes.isEmpty()) {
            scopes.remove(scopes.size() - 1);
          }
          scope = String.join(".", scopes);
          if (scopes.size() > MAX_DEPTH || scope.length() > 4 * MAX_NAME) {
            throw tokens.refuse(
                "the scopes are deeper than the limit of "
                    + MAX_DEPTH
                    + ", or their path is past 1,024 characters");
          }
        }
        case "$timescale" -> seconds = seconds(String.join("", words));
        case "$var" -> {
          if (++declared > MAX_VARIABLES) {
            throw tokens.refuse(
                Names.format(
                    "declares more than %,d variables; dump only the module that you need",
                    MAX_VARIABLES));
          }
          declare(tokens, words, scope, variables, codes);
        }
        default -> {}
      }
    }
    tokens.untilEnd();
    return new VcdHeader(
        variables.values().stream().flatMap(VcdHeader::whole).toList(), codes, seconds);
  }

  private static OptionalDouble seconds(String timescale) {
    Matcher match = TIMESCALE.matcher(timescale);
    return match.matches()
        ? OptionalDouble.of(
            Double.parseDouble(
                match.group(1)
                    + "e-"
                    + (match.group(2).isEmpty() ? 0 : 3 + 3 * "munpf".indexOf(match.group(2)))))
        : OptionalDouble.empty();
  }

  private static void declare(
      Tokens tokens,
      List<String> words,
      String scope,
      Map<List<String>, Variable> variables,
      Map<String, Integer> codes) {
    int width =
        words.size() < 4 || !words.get(1).matches("\\d{1,9}") ? -1 : Integer.parseInt(words.get(1));
    String reference = width < 0 ? "" : String.join("", words.subList(3, words.size()));
    if (width < 0
        || width > MAX_BITS
        || reference.length() > MAX_NAME
        || words.get(2).length() > MAX_NAME) {
      throw tokens.refuse(
          "a variable needs a type, a width of up to 65,536, a code and a name of up to "
              + MAX_NAME
              + " characters");
    }
    int code = codes.computeIfAbsent(words.get(2), name -> codes.size());
    Matcher range = RANGE.matcher(reference);
    boolean bit =
        range.matches() && range.group(3) == null && width == 1 && !range.group(2).startsWith("-");
    String name = bit || (range.matches() && range.group(3) != null) ? range.group(1) : reference;
    // Slices of several bits stay variables of their own, under their full names.
    String key = bit || !variables.containsKey(List.of(scope, name)) ? name : reference;
    Slice slice = new Slice(code, bit ? Integer.parseInt(range.group(2)) : 0, width);
    List<Slice> slices =
        variables.computeIfAbsent(
                List.of(scope, key),
                unused -> new Variable(scope, key, words.get(0), new ArrayList<>()))
            .slices;
    if (bit || slices.isEmpty()) {
      slices.add(slice);
    }
  }

  /** Single bits make a bus only if none is missing. */
  private static Stream<Variable> whole(Variable variable) {
    List<Slice> slices =
        variable.slices.stream().distinct().sorted(Comparator.comparingInt(Slice::low)).toList();
    return IntStream.range(0, slices.size())
            .allMatch(
                n -> slices.get(n).low == n && (slices.size() == 1 || slices.get(n).width == 1))
        ? Stream.of(new Variable(variable.scope, variable.name, variable.type, slices))
        : slices.stream()
            .map(
                slice ->
                    new Variable(
                        variable.scope,
                        variable.name + "[" + slice.low + "]",
                        variable.type,
                        List.of(new Slice(slice.code, 0, slice.width))));
  }
}
