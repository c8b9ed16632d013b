package squats.io.dump;

import java.util.function.Consumer;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.util.Bits;

/** Writes an array's register dump, in which each register has the number of its clock. */
public final class ArrayDumpWriter implements Consumer<BusyClock> {
  /** The newest version of the dump. Only arrays use it. */
  public static final int FORMAT = 3;

  private final ArrayModel model;
  private final Sink out;
  private long registers;

  /** Writes the header. */
  public ArrayDumpWriter(ArrayModel model, Sink out) {
    this.model = model;
    this.out = out;
    out.print(
        "// squats-dump format="
            + FORMAT
            + " fingerprint="
            + model.fingerprint()
            + " bits="
            + model.wires()
            + "\n");
  }

  @Override
  public void accept(BusyClock register) {
    out.print(
        Bits.hex(register.wires(), model.wires())
            + " // clock="
            + register.clock()
            + (register.dropped() ? " dropped\n" : "\n"));
    registers++;
  }

  /** Writes the closing line, and returns the count of registers. */
  public long finish() {
    out.print("// end registers=" + registers + "\n");
    return registers;
  }
}
