package squats.io.dump;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.model.design.Framing;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.encode.SensorSet;
import squats.util.Names;

/** Reads a register dump, and refuses one that is cut, damaged or of another design. */
public final class DumpReader implements FrameSource {
  private static final Pattern END =
      Pattern.compile("end\\s+frames=(\\d{1,18})\\s+registers=(\\d{1,18})\\s+samples=(\\d{1,18})");

  private static final Pattern TIMED_END = Pattern.compile("end\\s+registers=(\\d{1,18})");
  private static final Pattern TIMED = Pattern.compile("clock=(-?\\d{1,19})(\\s+dropped)?");
  private static final Pattern ABSENT = Pattern.compile("(|\\w+\\s+)absent=([\\d,-]{1,400})");

  private final Lines lines;
  private final RegisterStream stream;
  private final DumpLines parts;
  private final UsualLine usual;
  private final ClockNumbers numbers;
  private final Framing frame;
  private boolean headed;
  private int format;
  private boolean closed;
  private long frames;
  private long registers;
  private long samples;

  public DumpReader(Input input, RegisterStream stream) {
    lines = new Lines(input);
    this.stream = stream;
    parts = new DumpLines(lines, stream);
    numbers = new ClockNumbers(lines::refuse);
    frame = stream.frame();
    usual = new UsualLine(stream);
  }

  @Override
  public List<Register> next() {
    if (headed && !closed && frame.groups() == 1 && lines.skim(usual)) {
      registers++;
      frames++;
      return List.of(Register.at(stream.timed() ? numbers.next(usual.clock()) : 0, usual.bits()));
    }
    return gather();
  }

  private List<Register> gather() {
    List<Register> gathered = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      int slashes = line.indexOf("//");
      String hex = (slashes < 0 ? line : line.substring(0, slashes)).strip();
      String comment =
          slashes < 0 ? "" : line.substring(slashes + 2).strip().toLowerCase(Locale.ROOT);
      if (hex.isEmpty()) {
        comment(comment, gathered.size());
      } else {
        LongFrames.fault(stream, gathered.size())
            .ifPresent(
                fault -> {
                  throw lines.refuse(fault);
                });
        Register register = register(hex, comment, gathered.size());
        gathered.add(register);
        registers++;
        if (register.last()) {
          frames++;
          return gathered;
        }
      }
    }
    if (headed ? !closed : !gathered.isEmpty()) {
      throw lines.refuse(
          "the dump is cut: it ends "
              + (headed ? "without its closing line" : "in the middle of a frame"));
    }
    if (!headed && registers == 0) {
      throw lines.refuse("holds no registers");
    }
    return List.of();
  }

  @Override
  public long samples() {
    return headed ? samples : frames * stream.instants();
  }

  @Override
  public boolean flagsOverflow() {
    return headed;
  }

  @Override
  public boolean namesSensors() {
    return headed;
  }

  @Override
  public void close() {
    lines.close();
  }

  private void comment(String text, int pending) {
    Matcher end = (stream.timed() ? TIMED_END : END).matcher(text);
    if (text.startsWith(DumpLines.START)) {
      format = parts.header(text, !headed && registers == 0);
      headed = true;
    } else if (end.matches()) {
      if (!headed || closed) {
        throw lines.refuse("a closing line without a header: the start of the dump is cut off");
      }
      if (pending > 0) {
        throw lines.refuse("the dump closes in the middle of a frame");
      }
      if (stream.timed() && Long.parseLong(end.group(1)) != registers) {
        throw lines.refuse(
            Names.format(
                "the closing line counts %s registers, but the dump has %d; lines were lost or added",
                end.group(1), registers));
      } else if (!stream.timed()) {
        countSamples(end);
      }
      closed = true;
    }
  }

  private void countSamples(Matcher end) {
    if (Long.parseLong(end.group(1)) != frames || Long.parseLong(end.group(2)) != registers) {
      throw lines.refuse(
          Names.format(
              "the closing line counts %s frames in %s registers, but the dump has %d in %d; lines or marks were lost or added",
              end.group(1), end.group(2), frames, registers));
    }
    samples = Long.parseLong(end.group(3));
    if ((samples + stream.instants() - 1) / stream.instants() != frames) {
      throw lines.refuse(
          "the closing line is cut or damaged: "
              + samples
              + " samples do not make "
              + frames
              + " frames");
    }
  }

  private Register register(String hex, String marks, int position) {
    long[] bits = parts.bits(hex, !headed);
    if (closed) {
      throw lines.refuse("a register after the closing line");
    }
    if (!headed) {
      if (frame.spills()) {
        throw lines.refuse(
            "no header: bare hex lines do not say where a frame of a spill design ends; use a dump with its comments, or capture tlast too");
      }
      if (!marks.isEmpty()) {
        throw lines.refuse("a marked register without a header: the start of the dump is cut off");
      }
      return new Register(bits, position + 1 == frame.groups(), false, false)
          .withTime(stream.timed() ? registers : 0);
    }

    if (stream.timed()) {
      Matcher timed = TIMED.matcher(marks);
      if (!timed.matches() || new BigInteger(timed.group(1)).bitLength() >= Long.SIZE) {
        throw lines.refuse(
            "the register's comment must be clock=NUMBER, then perhaps dropped, not "
                + Names.quote(marks));
      }
      return new Register(bits, true, false, timed.group(2) != null)
          .withTime(numbers.next(Long.parseLong(timed.group(1))));
    }
    Optional<Matcher> absent =
        format > 1 ? Optional.of(ABSENT.matcher(marks)).filter(Matcher::matches) : Optional.empty();
    String mark = absent.map(found -> found.group(1).strip()).orElse(marks);
    if (!List.of("", "more", "overflow", "dropped").contains(mark)) {
      throw lines.refuse(
          "unknown mark "
              + Names.quote(mark)
              + "; the marks are more, overflow and dropped"
              + (format > 1 ? ", then absent=SENSORS" : ""));
    }
    Register register =
        new Register(
            bits,
            !mark.equals("more"),
            mark.equals("overflow"),
            mark.equals("dropped"),
            absent.map(found -> parts.sensors(found.group(2))).orElse(SensorSet.NONE),
            0);
    frame
        .fault(position, register.last(), register.overflow(), register.dropped())
        .ifPresent(
            fault -> {
              throw lines.refuse(fault);
            });
    return register;
  }
}
