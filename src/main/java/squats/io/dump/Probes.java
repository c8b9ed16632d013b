package squats.io.dump;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.io.text.Radix;
import squats.util.Names;

/**
 * The columns of a logic analyser's export that hold the output port: whole buses, slices or single
 * bits.
 */
final class Probes {
  static final int MAX_COLUMNS = 1 << 14;

  private static final int MAX_NAME = 1000;
  private static final Pattern NAME =
      Pattern.compile(
          "(.*?)(tdata|tvalid|tready|tlast|tuser|presence|cl(?:oc)?k)(?:_[a-z]\\w{0,4}|_\\d(?=\\[|$)(?<!data_\\d$)(?<!user_\\d$)(?<!presence_\\d$))?\\s*(?:\\[(\\d{1,5})(?:(?::|\\.\\.)(\\d{1,5}))?]|_?(\\d{1,5}))?");

  private final List<Probe> probes;

  /**
   * A column with the bits of a signal from {@code low} on; its width is 0 if the name does not
   * give it.
   */
  private record Probe(int column, String owner, String signal, int low, int width) {}

  private Probes(List<Probe> probes) {
    this.probes = probes;
  }

  /** Whether these are the names of an export's columns. */
  static boolean named(List<String> names) {
    return names.size() > 1
        && names.stream().noneMatch(name -> name.contains("="))
        && all(names).stream().anyMatch(probe -> probe.signal.equals("tdata"));
  }

  /** Picks the one stream, or of several the one called {@code m_axis}. */
  static Probes of(List<String> names, Lines lines) {
    List<Probe> all = all(names);
    List<String> owners =
        all.stream()
            .filter(probe -> probe.signal.equals("tdata"))
            .map(Probe::owner)
            .distinct()
            .toList();
    List<String> outputs =
        owners.size() == 1
            ? owners
            : owners.stream().filter(owner -> owner.matches(".*m\\d*_axis.*")).toList();
    if (outputs.size() != 1) {
      throw lines.refuse(
          "has several tdata probes, and not just one is called m_axis_tdata; export only the core's output port");
    }
    List<Probe> clocks = all.stream().filter(probe -> probe.signal.equals("clock")).toList();
    Stream<Probe> clock =
        clocks.stream().filter(probe -> clocks.size() == 1 || probe.owner.endsWith("m_a")).limit(1);
    if (clocks.size() > 1 && clocks.stream().noneMatch(probe -> probe.owner.endsWith("m_a"))) {
      throw lines.refuse("has several clocks; export only that of the output port");
    }
    return new Probes(
        Stream.concat(
                clock,
                all.stream()
                    .filter(
                        probe ->
                            probe.signal.equals("presence")
                                ? probe.owner.matches("(.*[^a-z0-9])?(m_)?")
                                : probe.owner.equals(outputs.get(0))
                                    && !probe.signal.equals("clock")))
            .toList());
  }

  boolean has(String signal) {
    return probes.stream().anyMatch(probe -> probe.signal.equals(signal));
  }

  /** Whether the columns hold all of a signal's lowest bits. */
  boolean covers(String signal, int bits) {
    BitSet seen = new BitSet();
    probes.stream()
        .filter(probe -> probe.signal.equals(signal))
        .forEach(probe -> seen.set(probe.low, probe.low + (probe.width == 0 ? bits : probe.width)));
    return seen.nextClearBit(0) >= bits;
  }

  /**
   * A signal's value in a row; zero if it was not captured. It has {@code bits} bits unless its
   * name says otherwise.
   */
  BigInteger value(
      String signal,
      int bits,
      Cells row,
      List<Radix> radixes,
      Function<String, InputException> refuse) {
    BigInteger value = BigInteger.ZERO;
    for (Probe probe : probes) {
      if (probe.signal.equals(signal)) {
        String text = row.text(probe.column);
        int width = probe.width == 0 ? bits : probe.width;
        Radix radix =
            probe.column < radixes.size() ? radixes.get(probe.column) : byLength(text, width);
        BigInteger part = radix == null ? null : radix.parse(text);
        if (part == null
            || part.bitLength() > width
            || (radix == Radix.HEX
                && radix.digits(text).length() < (width + 3) / 4
                && probe.column + 1 == row.count())) {
          throw refuse.apply(
              signal
                  + " is "
                  + Names.quote(text)
                  + ", which is no number of "
                  + Names.count(width, "bit")
                  + (radixes.isEmpty()
                      ? "; without a radix row, export hex or binary with all digits"
                      : ""));
        }
        value = value.or(part.mod(BigInteger.ONE.shiftLeft(width)).shiftLeft(probe.low));
      }
    }
    return value;
  }

  /** Whether a row shows a signal as X, as SignalTap does outside the capture. */
  boolean unknown(String signal, Cells row) {
    return probes.stream()
        .anyMatch(
            probe -> probe.signal.equals(signal) && row.text(probe.column).equalsIgnoreCase("x"));
  }

  private static @Nullable Radix byLength(String text, int width) {
    return Radix.HEX.digits(text).length() == (width + 3) / 4
        ? Radix.HEX
        : Radix.BINARY.digits(text).length() == width ? Radix.BINARY : null;
  }

  private static List<Probe> all(List<String> names) {
    List<Probe> found = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      Matcher name = NAME.matcher(names.get(column).toLowerCase(Locale.ROOT));
      if (names.get(column).length() <= MAX_NAME && name.matches()) {
        String index = name.group(3) != null ? name.group(3) : name.group(5);
        int left = index == null ? 0 : Integer.parseInt(index);
        int right = name.group(4) == null ? left : Integer.parseInt(name.group(4));
        if (left >= right) {
          found.add(
              new Probe(
                  column,
                  name.group(1),
                  name.group(2).startsWith("c") ? "clock" : name.group(2),
                  right,
                  index == null ? 0 : left - right + 1));
        }
      }
    }
    return found;
  }
}
