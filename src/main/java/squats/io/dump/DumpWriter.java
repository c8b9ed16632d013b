package squats.io.dump;

import org.jspecify.annotations.Nullable;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.util.Bits;

/** Writes a register dump: text that {@code $readmemh} loads, with all else in comments. */
public final class DumpWriter implements RegisterWriter {
  /** The version that adds the mark {@code absent}; a dump without that stays at version 1. */
  static final int WITH_ABSENT = 2;

  /** The version of a timed stream's dump, and the newest. */
  static final int TIMED = 3;

  private static final String BODY = "registers";

  private final RegisterStream stream;
  private final Sink out;
  private final Sink body;

  /** A network's version is known only at the end, so its registers wait here for their header. */
  private final @Nullable Scratch held;

  private int format;
  private long frames;
  private long registers;

  public DumpWriter(RegisterStream stream, Sink out) {
    this.stream = stream;
    format = stream.timed() ? TIMED : 1;
    this.out = out;
    held = stream.sensors() > 1 ? Scratch.create() : null;
    body = held == null ? out : Sink.to(held.resolve(BODY), "a temporary copy of the dump");
    if (held == null) {
      header();
    }
  }

  @Override
  public void accept(Register register) {
    String marks =
        !register.last()
            ? " more"
            : register.dropped() ? " dropped" : register.overflow() ? " overflow" : "";
    if (stream.timed()) {
      marks = " clock=" + register.time() + marks;
    }
    if (!register.absent().isEmpty()) {
      marks += " absent=" + register.absent();
      format = WITH_ABSENT;
    }
    body.print(
        Bits.hex(register.bits(), stream.bits()) + (marks.isEmpty() ? "" : " //" + marks) + "\n");
    registers++;
    frames += register.last() ? 1 : 0;
  }

  @Override
  public void finish(long samples) {
    if (held != null) {
      body.close();
      header();
      out.copy(held.resolve(BODY));
    }
    out.print(
        stream.timed()
            ? "// end registers=" + registers + "\n"
            : "// end frames=" + frames + " registers=" + registers + " samples=" + samples + "\n");
  }

  @Override
  public long registers() {
    return registers;
  }

  /** Leaves the sink open. */
  @Override
  public void close() {
    if (held != null) {
      try {
        body.close();
      } finally {
        held.close();
      }
    }
  }

  private void header() {
    out.print(
        "// squats-dump format="
            + format
            + " fingerprint="
            + stream.fingerprint()
            + " bits="
            + stream.bits()
            + "\n");
  }
}
