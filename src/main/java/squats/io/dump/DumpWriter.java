package squats.io.dump;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import squats.io.safe.Scratch;
import squats.io.safe.Sink;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.Bits;

/** Writes a register dump: text that {@code $readmemh} loads, with all else in comments. */
public final class DumpWriter implements Consumer<Register>, AutoCloseable {
  /** The version that adds the mark {@code absent}; a dump without that stays at version 1. */
  public static final int FORMAT = 2;

  private static final String BODY = "registers";

  private final Model model;
  private final Sink out;
  private final Sink body;

  /** A network's version is known only at the end, so its registers wait here for their header. */
  private final @Nullable Scratch held;

  private int format = 1;
  private long frames;
  private long registers;

  public DumpWriter(Model model, Sink out) {
    this.model = model;
    this.out = out;
    held = model.design().network().distributed() ? Scratch.create() : null;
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
    if (!register.absent().isEmpty()) {
      marks += " absent=" + register.absent();
      format = FORMAT;
    }
    body.print(
        Bits.hex(register.bits(), model.bits()) + (marks.isEmpty() ? "" : " //" + marks) + "\n");
    registers++;
    frames += register.last() ? 1 : 0;
  }

  /** Writes the closing line, with the samples for each sensor before the last frame was filled. */
  public void finish(long samples) {
    if (held != null) {
      body.close();
      header();
      out.copy(held.resolve(BODY));
    }
    out.print("// end frames=" + frames + " registers=" + registers + " samples=" + samples + "\n");
  }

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
            + model.fingerprint()
            + " bits="
            + model.bits()
            + "\n");
  }
}
