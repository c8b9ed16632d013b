package squats.hardware.energy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import squats.util.Names;

/**
 * A Boolean function of up to six names, in Liberty's notation. Bit n of its table is its value
 * when the inputs are the bits of n.
 */
record Formula(List<String> inputs, long table) {
  static final int MOST_INPUTS = 6;

  private static final Pattern TOKEN = Pattern.compile("[A-Za-z_][\\w\\[\\]]*|\\S");

  /**
   * @throws IllegalArgumentException if it is no such function
   */
  static Formula of(String text) {
    Parser parser =
        new Parser(
            new ArrayDeque<>(TOKEN.matcher(text).results().map(MatchResult::group).toList()),
            new ArrayList<>());
    long table = parser.or();
    if (!parser.tokens().isEmpty()) {
      throw new IllegalArgumentException("cannot read the function " + Names.quote(text));
    }
    return new Formula(parser.inputs(), table);
  }

  private record Parser(Deque<String> tokens, List<String> inputs) {
    long or() {
      long table = and();
      while (takes("|") || takes("+")) {
        table |= and();
      }
      return table;
    }

    /** Terms side by side are ANDed too. */
    long and() {
      long table = xor();
      while (takes("&") || takes("*") || (!tokens.isEmpty() && !"|+)".contains(tokens.element()))) {
        table &= xor();
      }
      return table;
    }

    long xor() {
      long table = term();
      while (takes("^")) {
        table ^= term();
      }
      return table;
    }

    long term() {
      long table;
      if (takes("!")) {
        table = ~term();
      } else if (takes("(")) {
        table = or();
        takes(")");
      } else {
        table =
            takes("0")
                ? 0
                : takes("1") ? -1 : variable(Objects.requireNonNullElse(tokens.poll(), ""));
      }
      return takes("'") ? ~table : table;
    }

    long variable(String name) {
      if (!inputs.contains(name)) {
        inputs.add(name);
      }
      if (inputs.size() > MOST_INPUTS || !name.matches("[A-Za-z_].*")) {
        throw new IllegalArgumentException(
            "a function has over " + MOST_INPUTS + " inputs, or cannot be read");
      }
      int place = inputs.indexOf(name);
      return LongStream.range(0, Long.SIZE)
          .map(row -> (row >> place & 1) << row)
          .reduce(0, (a, b) -> a | b);
    }

    boolean takes(String token) {
      return token.equals(tokens.peek()) && tokens.remove() != null;
    }
  }
}
