package squats.io.dump;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.model.design.Framing;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.util.Names;

/** Reads a register dump, and refuses one that is cut, damaged or of another design. */
public final class DumpReader implements FrameSource {
  private static final Pattern END =
      Pattern.compile("end\\s+frames=(\\d{1,18})\\s+registers=(\\d{1,18})\\s+samples=(\\d{1,18})");

  private static final Pattern ABSENT = Pattern.compile("(|\\w+\\s+)absent=([\\d,-]{1,400})");
  private static final Pattern RUN = Pattern.compile("(\\d{1,2})(?:-(\\d{1,2}))?");

  private final Lines lines;
  private final Model model;
  private final Framing frame;
  private boolean headed;
  private int format;
  private boolean closed;
  private long frames;
  private long registers;
  private long samples;

  public DumpReader(Input input, Model model) {
    lines = new Lines(input);
    this.model = model;
    frame = model.design().frame();
  }

  @Override
  public List<Register> next() {
    List<Register> gathered = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      int slashes = line.indexOf("//");
      String hex = (slashes < 0 ? line : line.substring(0, slashes)).strip();
      String comment =
          slashes < 0 ? "" : line.substring(slashes + 2).strip().toLowerCase(Locale.ROOT);
      if (hex.isEmpty()) {
        comment(comment, gathered.size());
      } else {
        LongFrames.fault(model, gathered.size())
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
    return headed ? samples : frames * frame.samples();
  }

  @Override
  public boolean flagsOverflow() {
    return headed;
  }

  @Override
  public boolean headed() {
    return headed;
  }

  @Override
  public void close() {
    lines.close();
  }

  private void comment(String text, int pending) {
    Matcher end = END.matcher(text);
    if (text.startsWith(DumpHeader.START)) {
      format =
          DumpHeader.check(
              lines,
              text,
              !headed && registers == 0,
              model.fingerprint(),
              model.design().settings());
      headed = true;
    } else if (end.matches()) {
      if (!headed || closed) {
        throw lines.refuse("a closing line without a header: the start of the dump is cut off");
      }
      if (pending > 0) {
        throw lines.refuse("the dump closes in the middle of a frame");
      }
      if (Long.parseLong(end.group(1)) != frames || Long.parseLong(end.group(2)) != registers) {
        throw lines.refuse(
            Names.format(
                "the closing line counts %s frames in %s registers, but the dump has %d in %d; lines or marks were lost or added",
                end.group(1), end.group(2), frames, registers));
      }
      samples = Long.parseLong(end.group(3));
      if ((samples + frame.samples() - 1) / frame.samples() != frames) {
        throw lines.refuse(
            "the closing line is cut or damaged: "
                + samples
                + " samples do not make "
                + frames
                + " frames");
      }
      closed = true;
    }
  }

  private Register register(String hex, String marks, int position) {
    long[] bits = bits(hex);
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
      return new Register(bits, position + 1 == frame.groups(), false, false);
    }
    Matcher absent = ABSENT.matcher(marks);
    boolean partial = format > 1 && absent.matches();
    String mark = partial ? absent.group(1).strip() : marks;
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
            partial ? sensors(absent.group(2)) : SensorSet.NONE);
    frame
        .fault(position, register.last(), register.overflow(), register.dropped())
        .ifPresent(
            fault -> {
              throw lines.refuse(fault);
            });
    return register;
  }

  private long[] bits(String text) {
    return HexRegister.read(lines, text, model.bits(), !headed, "");
  }

  /** Reads a list such as {@code 0,3-5}. */
  private SensorSet sensors(String list) {
    int count = model.design().network().sensors();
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
