package squats.io.dump;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.io.text.Lines;
import squats.model.design.Key;
import squats.model.encode.RegisterStream;
import squats.model.encode.SensorSet;
import squats.util.Bits;
import squats.util.Names;

/**
 * The parts of a dump's lines that are read alone: the header, a register's digits, and sensors.
 */
record DumpLines(Lines lines, RegisterStream stream) {
  static final String START = "squats-dump";

  private static final Pattern HEADER =
      Pattern.compile(START + "\\s+format=(\\d{1,9})\\b(?:\\s+fingerprint=(\\w+)\\s+bits=\\d+|.*)");
  private static final Pattern RUN = Pattern.compile("(\\d{1,2})(?:-(\\d{1,2}))?");
  private static final String POOLS = "; for lists of positive pools, give --pools";

  /**
   * Refuses a header that is damaged, late or of another design, and returns its format.
   *
   * @param first whether no header and no register came before it
   */
  int header(String text, boolean first) {
    Matcher header = HEADER.matcher(text);
    int format = header.matches() ? Integer.parseInt(header.group(1)) : 0;
    String design = stream.settings().source();
    if (format > DumpWriter.TIMED) {
      throw lines.refuse(
          Names.format(
              "the dump has format %d, but this release reads format %d; upgrade squats",
              format, DumpWriter.TIMED));
    }
    if (format == 0 || header.group(2) == null) {
      throw lines.refuse("the header is damaged");
    }
    if (!first) {
      throw lines.refuse("a second dump starts here; decode each from a file of its own");
    }
    if ((format == DumpWriter.TIMED) != stream.timed()) {
      throw lines.refuse(
          stream.timed()
              ? "the dump is of another design: " + design + " is an array"
              : "the dump is of an array, and " + design + " is none");
    }
    if (!header.group(2).equals(stream.fingerprint())) {
      throw lines.refuse(
          Names.format(
              "the dump is of another design: its fingerprint is %s, and that of %s is \"%s\"",
              Names.quote(header.group(2)), design, stream.fingerprint()));
    }
    return format;
  }

  /**
   * A register has all its digits, so that a lost one is noticed. A bare one, in a file without a
   * header, may have the port's padding too.
   */
  long[] bits(String text, boolean bare) {
    String advice = bare && stream.timed() ? POOLS : "";
    if (!advice.isEmpty()
        && stream.settings().has(Key.FILE)
        && text.matches("\\d{1,5}")
        && Integer.parseInt(text) <= stream.bits()) {
      throw lines.refuse(
          Names.quote(text)
              + " is the wires in hex, or the number of a pool; for hex, write 0x"
              + text
              + POOLS);
    }
    String hex = text.regionMatches(true, 0, "0x", 0, 2) ? text.substring(2) : text;
    int digits = (stream.bits() + 3) / 4;
    try {
      long[] register = Bits.parseHex(hex, stream.bits());
      if (hex.length() < digits || (!bare && hex.length() > digits)) {
        throw lines.refuse(
            Names.format(
                "the register has %d hex digit(s), not %d; the line is cut or damaged, or of another design%s",
                hex.length(), digits, advice));
      }
      return register;
    } catch (NumberFormatException e) {
      throw lines.refuse(e.getMessage() + advice);
    }
  }

  /** Reads a list such as {@code 0,3-5}. */
  SensorSet sensors(String list) {
    int count = stream.sensors();
    BitSet sensors = new BitSet();
    for (String run : list.split(",", -1)) {
      Matcher ends = RUN.matcher(run);
      int first = ends.matches() ? Integer.parseInt(ends.group(1)) : count;
      int last = first < count && ends.group(2) != null ? Integer.parseInt(ends.group(2)) : first;
      if (last < first || last >= count) {
        throw lines.refuse("absent=" + list + " is no list of sensors from 0 to " + (count - 1));
      }
      sensors.set(first, last + 1);
    }
    return SensorSet.of(sensors);
  }
}
