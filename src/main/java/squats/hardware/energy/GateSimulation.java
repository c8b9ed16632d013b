package squats.hardware.energy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import squats.util.Bits;

/**
 * Simulates a netlist clock by clock and without delays, so a net switches at most once in a clock.
 * Only gates whose inputs have changed are looked at.
 */
final class GateSimulation implements Workload.Ports {
  private static final int RESET_CLOCKS = 32;

  private final GateList list;
  private final GateList.Gate[] gates;
  private final int[][] readers;
  private final byte[] values;
  private final long[] dirty;

  /**
   * The state that each net is the next value of, or 0; and those nets that have changed since the
   * last edge.
   */
  private final int[] feeds;

  private final int[] changed;
  private int changes;

  private final long[] toggles;

  /** The clocks of each net's falls, less those of its rises. */
  private final long[] high;

  private long clocks;

  /** After a reset, which is not counted. */
  GateSimulation(GateList list) {
    this.list = list;
    gates = list.gates.toArray(GateList.Gate[]::new);
    readers = list.readers();
    values = new byte[list.nets()];
    values[1] = 1;
    dirty = new long[Bits.longs(gates.length)];
    IntStream.range(0, gates.length).forEach(place -> Bits.set(dirty, place));
    feeds = new int[list.nets()];
    list.flipFlops.forEach(flipFlop -> feeds[flipFlop.next()] = flipFlop.state());
    changed = new int[list.nets()];
    toggles = new long[list.nets()];
    high = new long[list.nets()];
    set("m_axis_tready", BigInteger.ONE);
    for (int n = 0; n < 2 * RESET_CLOCKS; n++) {
      BigInteger released = n < RESET_CLOCKS ? BigInteger.ZERO : BigInteger.ONE;
      List.of("aresetn", "m_aresetn").forEach(reset -> set(reset, released));
      clock();
    }
    settle();
    Arrays.fill(toggles, 0);
    Arrays.fill(high, 0);
    clocks = 0;
  }

  @Override
  public int width(String port) {
    return nets(port).length;
  }

  @Override
  public void set(String port, BigInteger value) {
    int[] nets = nets(port);
    for (int bit = 0; bit < nets.length; bit++) {
      drive(nets[bit], value.testBit(bit) ? 1 : 0);
    }
  }

  @Override
  public long get(String port) {
    settle();
    int[] nets = nets(port);
    long value = 0;
    for (int bit = Math.min(Long.SIZE, nets.length) - 1; bit >= 0; bit--) {
      value = value << 1 | values[nets[bit]];
    }
    return value;
  }

  @Override
  public void clock() {
    settle();
    clocks++;
    // A next value is a gate's output, so none of them changes here.
    for (; changes > 0; changes--) {
      drive(feeds[changed[changes - 1]], values[changed[changes - 1]]);
    }
  }

  long clocks() {
    return clocks;
  }

  long toggles(int net) {
    return toggles[net];
  }

  /** The clocks in which a net was low. */
  long low(int net) {
    return clocks - high[net] - values[net] * clocks;
  }

  private int[] nets(String port) {
    return list.ports.getOrDefault(port, ArrayUtils.EMPTY_INT_ARRAY);
  }

  private void drive(int net, int value) {
    if (values[net] != value) {
      values[net] = (byte) value;
      toggles[net]++;
      high[net] += value == 0 ? clocks : -clocks;
      for (int reader : readers[net]) {
        dirty[reader >>> 6] |= 1L << reader;
      }
      if (feeds[net] != 0) {
        changed[changes++] = net;
      }
    }
  }

  private void settle() {
    for (int part = 0; part < dirty.length; part++) {
      while (dirty[part] != 0) {
        GateList.Gate gate = gates[Long.SIZE * part + Long.numberOfTrailingZeros(dirty[part])];
        dirty[part] &= dirty[part] - 1;
        int row = 0;
        for (int n = 0; n < gate.inputs().length; n++) {
          row |= values[gate.inputs()[n]] << n;
        }
        drive(gate.output(), (int) (gate.table() >>> row) & 1);
      }
    }
  }
}
