package squats.io.dump;

import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.util.Bits;

/** Reads a logic analyser's CSV export of an array's output port. */
final class ArrayPortReader implements ClockSource {
  private static final int FLAG_BITS = 2;

  private final Transfers transfers;
  private final int wires;
  private final ClockNumbers numbers;
  private boolean any;

  /** Whether the marker has come with which a two-clock core closes a run. */
  private boolean closed;

  private ArrayPortReader(Transfers transfers, int wires) {
    this.transfers = transfers;
    this.wires = wires;
    numbers = new ClockNumbers(transfers::refuse);
  }

  static ClockSource open(Input input, Transfers.Header header, ArrayModel model) {
    int narrow = model.design().rtl().outputBits();
    Transfers transfers =
        new Transfers(input, header, narrow > 0 ? narrow : (model.wires() + 7) / 8 * 8);
    try {
      transfers.require("tvalid", 1, ", which says when there is data");
      transfers.require("tdata", narrow > 0 ? narrow : model.wires(), "; is it of another design?");
      if (narrow > 0) {
        return new ArrayPacketReader(
            input.name(),
            new CaptureReader(input.name(), new PortReader.Bytes(transfers, narrow / 8), model),
            model);
      }
      transfers.readUser(
          ArrayModel.CLOCK_BITS + FLAG_BITS, ", which has the clock's number and marks losses");
      return new ArrayPortReader(transfers, model.wires());
    } catch (InputException e) {
      transfers.close();
      throw e;
    }
  }

  @Override
  public @Nullable BusyClock next() {
    Transfers.Beat beat = transfers.next();
    if (beat == null) {
      if (!any) {
        throw transfers.refuse("holds no registers: tvalid and tready are never high together");
      }
      return null;
    }
    if (beat.data().bitLength() > wires) {
      throw transfers.refuse(
          "tdata is wider than " + wires + " bits; is the export of another design?");
    }
    if (closed) {
      throw transfers.refuse(
          "the core was reset before this row; decode each run from an export of its own");
    }
    any = true;
    closed = (beat.user() & 3) == 3;
    return new BusyClock(
        closed ? numbers.afterLast() : numbers.next(beat.user() >>> FLAG_BITS),
        Bits.parseHex(beat.data().toString(16), wires),
        (beat.user() & 2) != 0);
  }

  @Override
  public void close() {
    transfers.close();
  }
}
