package squats.io.dump;

import org.jspecify.annotations.Nullable;
import squats.model.array.ArrayModel;
import squats.model.array.BusyClock;
import squats.util.Bits;

/** Reads an export or a waveform of an array's output port. */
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

  static ClockSource open(String name, Transfers transfers, ArrayModel model) {
    if (transfers.narrow()) {
      return new ArrayPacketReader(name, new CaptureReader(name, transfers.bytes(), model), model);
    }
    transfers.readUser(
        ArrayModel.CLOCK_BITS + FLAG_BITS, ", which has the clock's number and marks losses");
    return new ArrayPortReader(transfers, model.wires());
  }

  @Override
  public @Nullable BusyClock next() {
    Transfers.Beat beat = transfers.nextOf(wires);
    if (beat == null) {
      if (!any) {
        throw transfers.refuse("holds no registers: tvalid and tready are never high together");
      }
      return null;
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
