package squats.io.dump;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.util.Names;

/**
 * Reads an array's dump, and refuses one that is cut, damaged or of another design. Bare hex lines
 * are the wires in one clock after another.
 */
final class ArrayDumpReader implements ClockSource {
  private static final Pattern END = Pattern.compile("end\\s+registers=(\\d{1,18})");
  private static final Pattern MARKS = Pattern.compile("clock=(-?\\d{1,19})(\\s+dropped)?");
  private static final String POOLS = "; for lists of positive pools, give --pools";

  private final Lines lines;
  private final ArrayModel model;
  private final ClockNumbers numbers;
  private boolean headed;
  private boolean closed;
  private long registers;

  ArrayDumpReader(Input input, ArrayModel model) {
    lines = new Lines(input);
    this.model = model;
    numbers = new ClockNumbers(lines::refuse);
  }

  @Override
  public @Nullable BusyClock next() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      int slashes = line.indexOf("//");
      String hex = (slashes < 0 ? line : line.substring(0, slashes)).strip();
      String comment =
          slashes < 0 ? "" : line.substring(slashes + 2).strip().toLowerCase(Locale.ROOT);
      if (!hex.isEmpty()) {
        return register(hex, comment);
      }
      comment(comment);
    }
    if (headed ? !closed : registers == 0) {
      throw lines.refuse(
          headed ? "the dump is cut: it ends without its closing line" : "holds no registers");
    }
    return null;
  }

  @Override
  public void close() {
    lines.close();
  }

  private void comment(String text) {
    Matcher end = END.matcher(text);
    if (text.startsWith(DumpHeader.START)) {
      DumpHeader.check(
          lines, text, !headed && registers == 0, model.fingerprint(), model.design().settings());
      headed = true;
    } else if (end.matches()) {
      if (!headed || closed) {
        throw lines.refuse("a closing line without a header: the start of the dump is cut off");
      }
      if (Long.parseLong(end.group(1)) != registers) {
        throw lines.refuse(
            "the closing line counts "
                + end.group(1)
                + " registers, but the dump has "
                + registers
                + "; lines were lost or added");
      }
      closed = true;
    }
  }

  private BusyClock register(String hex, String comment) {
    long[] wires = wires(hex);
    if (closed) {
      throw lines.refuse("a register after the closing line");
    }
    registers++;
    if (!headed) {
      if (!comment.isEmpty()) {
        throw lines.refuse("a marked register without a header: the start of the dump is cut off");
      }
      return new BusyClock(registers - 1, wires, false);
    }
    Matcher marks = MARKS.matcher(comment);
    if (!marks.matches() || new BigInteger(marks.group(1)).bitLength() >= Long.SIZE) {
      throw lines.refuse(
          "the register's comment must be clock=NUMBER, then perhaps dropped, not "
              + Names.quote(comment));
    }
    return new BusyClock(
        numbers.next(Long.parseLong(marks.group(1))), wires, marks.group(2) != null);
  }

  private long[] wires(String text) {
    boolean listed = !headed && !model.design().file().isEmpty();
    if (listed && text.matches("\\d{1,5}") && Integer.parseInt(text) <= model.wires()) {
      throw lines.refuse(
          Names.quote(text)
              + " is the wires in hex, or the number of a pool; for hex, write 0x"
              + text
              + POOLS);
    }
    return HexRegister.read(lines, text, model.wires(), !headed, headed ? "" : POOLS);
  }
}
