package squats.util;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The sums of some vectors over GF(2), by Gaussian elimination. Only their first bits count;
 * further ones are carried along, and can record what a sum is made of.
 */
public final class Span {
  private final int bits;
  private final List<long[]> basis = new ArrayList<>();
  private final List<Integer> pivots = new ArrayList<>();

  public Span(int bits) {
    this.bits = bits;
  }

  /** Returns false, and adds nothing, if it is already a sum of the others. */
  public boolean add(long[] vector) {
    long[] rest = reduce(vector);
    int pivot = lowest(rest);
    if (pivot < bits) {
      basis.add(rest);
      pivots.add(pivot);
    }
    return pivot < bits;
  }

  /** The carried bits of the sum that has this vector's first bits, if there is one. */
  public Optional<long[]> sumFor(long[] vector) {
    return Optional.of(reduce(vector)).filter(rest -> lowest(rest) >= bits);
  }

  public int rank() {
    return basis.size();
  }

  private long[] reduce(long[] vector) {
    long[] rest = vector.clone();
    for (int n = 0; n < basis.size(); n++) {
      if (Bits.get(rest, pivots.get(n))) {
        long[] other = basis.get(n);
        for (int part = 0; part < rest.length; part++) {
          rest[part] ^= other[part];
        }
      }
    }
    return rest;
  }

  private static int lowest(long[] vector) {
    for (int part = 0; part < vector.length; part++) {
      if (vector[part] != 0) {
        return Long.SIZE * part + Long.numberOfTrailingZeros(vector[part]);
      }
    }
    return Integer.MAX_VALUE;
  }
}
