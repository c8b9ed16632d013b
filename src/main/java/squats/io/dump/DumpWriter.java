package squats.io.dump;

import java.util.function.Consumer;
import squats.io.safe.Sink;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.Bits;

/** Writes a register dump: text that {@code $readmemh} loads, with all else in comments. */
public final class DumpWriter implements Consumer<Register> {
  /** The version that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  private final Sink out;
  private final int bits;
  private long frames;
  private long registers;

  /** Writes the header. */
  public DumpWriter(Model model, Sink out) {
    this.out = out;
    bits = model.bits();
    out.print(
        "// squats-dump format="
            + FORMAT
            + " fingerprint="
            + model.fingerprint()
            + " bits="
            + bits
            + "\n");
  }

  @Override
  public void accept(Register register) {
    String mark =
        !register.last()
            ? " // more"
            : register.dropped() ? " // dropped" : register.overflow() ? " // overflow" : "";
    out.print(Bits.hex(register.bits(), bits) + mark + "\n");
    registers++;
    frames += register.last() ? 1 : 0;
  }

  /** Writes the closing line, with the samples for each sensor before the last frame was filled. */
  public void finish(long samples) {
    out.print("// end frames=" + frames + " registers=" + registers + " samples=" + samples + "\n");
  }

  public long registers() {
    return registers;
  }
}
