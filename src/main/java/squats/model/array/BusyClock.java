package squats.model.array;

import java.util.BitSet;
import squats.model.encode.Register;
import squats.util.Bits;

/**
 * An array's register: its wires in one clock that had a hit.
 *
 * @param dropped whether it is a marker. Its wires are then zero, and it says that this clock was
 *     lost, and so was any busy clock between it and the next register
 */
public record BusyClock(long clock, long[] wires, boolean dropped) {
  public static BusyClock marker(long clock, int wires) {
    return new BusyClock(clock, new long[Bits.longs(wires)], true);
  }

  /** What a FIFO or a packet holds: the clock's low 48 bits, and above them the wires. */
  public Register carried(int wireCount) {
    BitSet bits = BitSet.valueOf(new long[] {clock & ArrayModel.CLOCK_MASK});
    BitSet.valueOf(wires).stream().forEach(wire -> bits.set(ArrayModel.CLOCK_BITS + wire));
    return new Register(Bits.of(bits, ArrayModel.CLOCK_BITS + wireCount), true, false, dropped);
  }

  /** The reverse of {@link #carried}. */
  public static BusyClock of(Register carried, int wireCount) {
    BitSet wires =
        BitSet.valueOf(carried.bits())
            .get(ArrayModel.CLOCK_BITS, ArrayModel.CLOCK_BITS + wireCount);
    return new BusyClock(
        carried.bits()[0] & ArrayModel.CLOCK_MASK, Bits.of(wires, wireCount), carried.dropped());
  }

  public BusyClock at(long otherClock) {
    return new BusyClock(otherClock, wires, dropped);
  }
}
