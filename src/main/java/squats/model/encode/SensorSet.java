package squats.model.encode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import squats.util.Bits;

/** Some of a network's sensors, as a bit for each. */
public record SensorSet(long mask) {
  public static final SensorSet NONE = new SensorSet(0);

  /** The first sensors. */
  public static SensorSet all(int sensors) {
    return new SensorSet(-1L >>> (Long.SIZE - sensors));
  }

  public static SensorSet of(int sensor) {
    return new SensorSet(1L << sensor);
  }

  public static SensorSet of(BitSet sensors) {
    return new SensorSet(Bits.of(sensors, Long.SIZE)[0]);
  }

  public boolean isEmpty() {
    return mask == 0;
  }

  public boolean contains(int sensor) {
    return (mask >>> sensor & 1) != 0;
  }

  public SensorSet union(SensorSet other) {
    return other.isEmpty() ? this : new SensorSet(mask | other.mask);
  }

  public SensorSet intersection(SensorSet other) {
    return isEmpty() ? this : new SensorSet(mask & other.mask);
  }

  /** The other sensors of a network of this many. */
  public SensorSet complement(int sensors) {
    return new SensorSet(all(sensors).mask & ~mask);
  }

  /** In rising order. */
  public IntStream stream() {
    return BitSet.valueOf(new long[] {mask}).stream();
  }

  /** Such as {@code 0,3-5}. */
  @Override
  public String toString() {
    BitSet set = BitSet.valueOf(new long[] {mask});
    List<String> runs = new ArrayList<>();
    for (int first = set.nextSetBit(0);
        first >= 0;
        first = set.nextSetBit(set.nextClearBit(first))) {
      int last = set.nextClearBit(first) - 1;
      runs.add(first == last ? Integer.toString(first) : first + "-" + last);
    }
    return String.join(",", runs);
  }
}
