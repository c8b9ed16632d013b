package squats.io.dump;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.io.text.Radix;

/**
 * The transfers in a logic analyser's CSV export: the clocks in which tvalid and tready are both
 * high.
 */
final class Transfers implements AutoCloseable {
  private static final int MAX_PREAMBLE_LINES = 20_000;
  private static final Pattern SIGROK = Pattern.compile("^; Channels \\(\\d+/\\d+\\):");
  private static final Pattern HEX_LINE = Pattern.compile("\\s*+(//.*|\\p{XDigit}++\\s*+(//.*)?)");

  private final String name;
  private final Lines lines;
  private final Probes probes;
  private final int bits;
  private final int window;
  private final int columns;
  private final boolean clocked;
  private Cells row;
  private Cells ahead;
  private long rowLine;
  private boolean more;
  private List<Radix> radixes = List.of();
  private @Nullable Beat previous;
  private boolean started;
  private int sensors;
  private int userBits = 2;
  private long position = Long.MIN_VALUE;

  /** One transfer. */
  record Beat(BigInteger data, boolean last, long user, long presence) {}

  /** The line with the columns' names. */
  record Header(long line, char separator, List<String> names) {}

  /** Reads a port whose tdata is this wide. */
  Transfers(Input input, Header header, int bits) {
    this(input, header, bits, toggles(input, header));
  }

  private Transfers(Input input, Header header, int bits, boolean clocked) {
    name = input.name();
    this.bits = bits;
    this.clocked = clocked;
    row = new Cells(header.separator, Probes.MAX_COLUMNS);
    ahead = new Cells(header.separator, Probes.MAX_COLUMNS);
    columns = header.names.size();
    window =
        header.names.stream()
            .map(text -> text.toLowerCase(Locale.ROOT))
            .toList()
            .indexOf("sample in window");
    lines = new Lines(input);
    try {
      for (long n = 0; n < header.line; n++) {
        lines.next();
      }
      probes = Probes.of(header.names, lines);
      more = fetch();
    } catch (InputException e) {
      lines.close();
      throw e;
    }
    rowLine = header.line;
  }

  /** The header of an export; empty if the file is something else. */
  static Optional<Header> header(Input input) {
    try (Lines lines = new Lines(input)) {
      for (String line;
          lines.number() < MAX_PREAMBLE_LINES
              && (line = lines.next()) != null
              && !HEX_LINE.matcher(line).matches(); ) {
        for (char separator : new char[] {',', ';', '\t'}) {
          List<String> names =
              line.toLowerCase(Locale.ROOT).contains("tdata")
                  ? new Cells(separator, Probes.MAX_COLUMNS)
                      .split(SIGROK.matcher(line).replaceFirst(""))
                      .texts()
                  : List.of();
          if (Probes.named(names)) {
            return Optional.of(new Header(lines.number(), separator, names));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Whether there is a clock column that changes, so that a clock takes several rows. */
  private static boolean toggles(Input input, Header header) {
    try (Transfers transfers = new Transfers(input, header, 1, false)) {
      Set<Boolean> levels = new HashSet<>();
      while (transfers.probes.has("clock") && levels.size() < 2 && transfers.advance()) {
        if (!transfers.probes.unknown("clock", transfers.row)) {
          levels.add(transfers.high("clock", transfers.row));
        }
      }
      return levels.size() == 2;
    }
  }

  /** Refuses an export without these bits of a signal. */
  void require(String signal, int width, String why) {
    if (!probes.covers(signal, width)) {
      throw refuse(
          "the export lacks "
              + (width > 1 ? "some of the " + width + " bits of " : "")
              + signal
              + why);
    }
  }

  /** Reads the presence of this many sensors with each beat; the export must have it for all. */
  void readPresence(int count) {
    require("presence", count, ", which says which sensors are in a register");
    sensors = count;
  }

  /** Reads a wider tuser than the two flags; the export must have all of it. */
  void readUser(int width, String why) {
    require("tuser", width, why);
    userBits = width;
  }

  /** The next transfer, or null after the last. */
  @Nullable Beat next() {
    while (advance()) {
      if (probes.unknown("tvalid", row) && (!started || !more || probes.unknown("tvalid", ahead))) {
        continue;
      }
      started = true;
      checkWindow();
      if (clocked
          && (high("clock", row)
              || (more && !probes.unknown("clock", ahead) && !high("clock", ahead)))) {
        continue;
      }
      Beat before = previous;
      previous =
          high("tvalid", row) && (!probes.has("tready") || high("tready", row))
              ? new Beat(
                  value("tdata", bits, row),
                  high("tlast", row),
                  value("tuser", userBits, row).longValue(),
                  sensors == 0 ? 0 : value("presence", sensors, row).longValue())
              : null;
      if (previous != null) {
        if (previous.equals(before) && !probes.has("tready")) {
          throw refuse("the same beat twice is two transfers or a stall; capture tready too");
        }
        return previous;
      }
    }
    return null;
  }

  boolean has(String signal) {
    return probes.has(signal);
  }

  InputException refuse(String cause) {
    return new InputException(name + ":" + rowLine, cause);
  }

  @Override
  public void close() {
    lines.close();
  }

  private void checkWindow() {
    BigInteger now = window < 0 ? null : Radix.DECIMAL.parse(row.text(window));
    if (now != null) {
      if (position != Long.MIN_VALUE && now.longValue() != position + 1) {
        throw refuse(
            "clocks are missing before this row, or a new window starts; export one whole window");
      }
      position = now.longValue();
    }
  }

  private boolean high(String signal, Cells cells) {
    return value(signal, 1, cells).signum() != 0;
  }

  private BigInteger value(String signal, int width, Cells cells) {
    return probes.value(signal, width, cells, radixes, this::refuse);
  }

  private boolean advance() {
    if (!more) {
      return false;
    }
    Cells spent = row;
    row = ahead;
    ahead = spent;
    rowLine = lines.number();
    more = fetch();
    return true;
  }

  private boolean fetch() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      List<Radix> declared = Radix.row(line);
      if (!declared.isEmpty()) {
        radixes = declared;
      } else if (ahead.split(line).count() > 0
          && !line.matches("(?i)[;#].*|frame-end|logic[,;\t].*")
          && !Probes.named(rowLine == 0 ? ahead.texts() : List.of())) {
        if (ahead.count() != columns) {
          throw lines.refuse(
              "has "
                  + ahead.count()
                  + " fields, but the header names "
                  + columns
                  + "; the line is cut or damaged");
        }
        return true;
      }
    }
    return false;
  }
}
