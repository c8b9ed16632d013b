package squats.io.dump;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.io.text.Radix;

/** The clocks in a logic analyser's CSV export. */
final class ExportRows implements PortRows {
  private static final int MAX_PREAMBLE_LINES = 20_000;
  private static final Pattern SIGROK = Pattern.compile("^; Channels \\(\\d+/\\d+\\):");
  private static final Pattern HEX_LINE = Pattern.compile("\\s*+(//.*|\\p{XDigit}++\\s*+(//.*)?)");

  private final String name;
  private final Lines lines;
  private final Probes probes;

  private final int window;
  private final int columns;
  private final boolean clocked;
  private Cells row;
  private Cells ahead;
  private long rowLine;
  private boolean more;
  private List<Radix> radixes = List.of();

  private boolean started;

  private long position = Long.MIN_VALUE;

  /** The line with the columns' names. */
  record Header(long line, char separator, List<String> names) {}

  ExportRows(Input input, Header header) {
    this(input, header, toggles(input, header));
  }

  private ExportRows(Input input, Header header, boolean clocked) {
    name = input.name();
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
    try (ExportRows rows = new ExportRows(input, header, false)) {
      Set<Boolean> levels = new HashSet<>();
      while (rows.probes.has("clock") && levels.size() < 2 && rows.nextRow()) {
        if (!rows.probes.unknown("clock", rows.row)) {
          levels.add(rows.high("clock", rows.row));
        }
      }
      return levels.size() == 2;
    }
  }

  @Override
  public boolean advance() {
    while (nextRow()) {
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
      return true;
    }
    return false;
  }

  @Override
  public boolean covers(String signal, int bits) {
    return probes.covers(signal, bits);
  }

  @Override
  public BigInteger value(String signal, int bits) {
    return value(signal, bits, row);
  }

  @Override
  public boolean has(String signal) {
    return probes.has(signal);
  }

  @Override
  public InputException refuse(String cause) {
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

  private boolean nextRow() {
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
