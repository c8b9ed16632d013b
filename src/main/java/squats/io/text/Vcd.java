package squats.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.util.Names;

/**
 * Reads a simulator's waveform, a value change dump as in IEEE 1364, from one point in time to the
 * next.
 */
public final class Vcd implements AutoCloseable {
  private static final Pattern START =
      Pattern.compile(
          "(?s)(\\xef\\xbb\\xbf)?\\s*+(META [^\\n]*+\\s++)?\\$(date|version|timescale|scope|comment|var)\\s.*");

  private final Tokens tokens;
  private final VcdHeader header;
  private final String[] now;
  private final String[] earlier;
  private final long[] changedIn;
  private long stamps;
  private long time;
  private long nextTime;
  private long line;
  private boolean ended;
  private boolean off;

  public Vcd(Input input) {
    tokens = new Tokens(new Lines(input));
    try {
      header = VcdHeader.read(tokens);
    } catch (InputException e) {
      tokens.close();
      throw e;
    }
    now = new String[header.codes().size()];
    Arrays.fill(now, "x");
    earlier = now.clone();
    changedIn = new long[now.length];
  }

  /** Whether a file's first bytes, each given as one character, open a waveform. */
  public static boolean recognises(String head) {
    return START.matcher(head.replace("\0", "").replaceFirst("^[\\xfe\\xff]{2}", "")).matches();
  }

  public static boolean recognises(Input input) {
    return recognises(new String(input.head(512), ISO_8859_1));
  }

  public List<VcdHeader.Variable> variables() {
    return header.variables();
  }

  /** The seconds in a unit of {@link #time}, if the file says. */
  public OptionalDouble seconds() {
    return header.seconds();
  }

  /** Takes all changes of the next point in time; false after the last. */
  public boolean next() {
    if (ended) {
      return false;
    }
    stamps++;
    time = nextTime;
    line = tokens.line();
    boolean begun = stamps > 1;
    for (String token = tokens.next(); token != null; token = tokens.next()) {
      if (token.charAt(0) == '#') {
        nextTime = parseTime(token);
        if (begun && nextTime > time && !off) {
          return true;
        }
        time = off ? time : nextTime;
        begun = true;
      } else if (token.charAt(0) == '$') {
        command(token);
      } else {
        change(token);
        begun = true;
      }
    }
    ended = true;
    return begun;
  }

  public long time() {
    return time;
  }

  /** Whether a variable was written at this time. */
  public boolean changed(VcdHeader.Variable variable) {
    for (VcdHeader.Slice slice : variable.slices()) {
      if (changedIn[slice.code()] == stamps) {
        return true;
      }
    }
    return false;
  }

  /** Whether a bit went from 0 to 1 at this time. */
  public boolean rose(VcdHeader.Variable clock) {
    return changed(clock)
        && BigInteger.ZERO.equals(bits(clock, true))
        && BigInteger.ONE.equals(bits(clock, false));
  }

  /**
   * A variable's bits; null if one is unknown.
   *
   * @param before whether as they were just before this time, which is what a flip-flop takes at
   *     its clock's edge
   */
  public @Nullable BigInteger bits(VcdHeader.Variable variable, boolean before) {
    BigInteger all = BigInteger.ZERO;
    for (VcdHeader.Slice slice : variable.slices()) {
      String digits = text(slice, before);
      if (!StringUtils.containsOnly(digits, '0', '1')) {
        return null;
      }
      BigInteger part = new BigInteger(digits, 2);
      if (part.bitLength() > slice.width()) {
        throw refuse(Names.quote(variable.path()) + " has more bits than were declared");
      }
      all = all.or(part.shiftLeft(slice.low()));
    }
    return all;
  }

  /** A real variable's value; NaN if it has none. */
  public double real(VcdHeader.Variable variable, boolean before) {
    return NumberUtils.toDouble(text(variable.slices().get(0), before), Double.NaN);
  }

  /** An error at this point in time. */
  public InputException refuse(String cause) {
    return new InputException(tokens.name() + ":" + line, "at #" + time + ", " + cause);
  }

  @Override
  public void close() {
    tokens.close();
  }

  private String text(VcdHeader.Slice slice, boolean before) {
    return before && changedIn[slice.code()] == stamps ? earlier[slice.code()] : now[slice.code()];
  }

  private long parseTime(String token) {
    long parsed =
        NumberUtils.toLong(token.substring(1, token.length() - (token.endsWith(".0") ? 2 : 0)), -1);
    if (parsed < nextTime) {
      throw tokens.refuse(
          Names.quote(token)
              + (parsed < 0
                  ? " is no time"
                  : " goes back in time; is the file cut, or two files in one?"));
    }
    return parsed;
  }

  private void command(String token) {
    switch (token) {
      case "$dumpvars", "$dumpall", "$end" -> {}
      case "$dumpon" -> {
        if (off && stamps > 1) {
          throw tokens.refuse(
              "the waveform has a gap, from $dumpoff to $dumpon; dump one stretch of time");
        }
        time = nextTime;
        off = false;
      }
      case "$dumpoff" -> {
        off = true;
        tokens.untilEnd();
      }
      case "$comment" -> tokens.untilEnd();
      default -> throw tokens.refuse(Names.quote(token) + " has no place among the value changes");
    }
  }

  private void change(String token) {
    char kind = Character.toLowerCase(token.charAt(0));
    boolean single = kind != 'b' && kind != 'r' && kind != 's';
    String value = single ? token.substring(0, 1) : token.substring(1);
    String name = single && token.length() > 1 ? token.substring(1) : tokens.required();
    Integer code = header.codes().get(name);
    if (code == null
        || (kind != 's' && value.isEmpty())
        || ((single || kind == 'b') && !StringUtils.containsOnly(value, "01xXzZuUwWlLhH-"))) {
      throw tokens.refuse(
          Names.quote(single ? token : token + " " + name)
              + " is no change of a declared variable");
    }
    if (tokens.atCut()
        && header.codes().keySet().stream()
            .anyMatch(other -> other.startsWith(name) && !other.equals(name))) {
      throw tokens.refuse("the file is cut in this line; if it is whole, end the line");
    }
    if (changedIn[code] != stamps) {
      earlier[code] = now[code];
      changedIn[code] = stamps;
    }
    // VHDL's weak levels are levels all the same.
    now[code] =
        kind == 's' ? "x" : kind == 'r' ? value : StringUtils.replaceChars(value, "lLhH", "0011");
  }
}
