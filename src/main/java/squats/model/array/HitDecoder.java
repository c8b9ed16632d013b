package squats.model.array;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import squats.model.decode.Status;
import squats.model.encode.Register;

/**
 * The paper's CoMa for an array. A channel is possible if all its wires are high, and certain if no
 * other possible channel is on one of them. Each thread needs its own.
 */
public final class HitDecoder {
  /** With more possible channels than this, only the certain ones are listed. */
  public static final int MOST_POSSIBLE = 1000;

  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;
  private static final int[] NONE = {};

  private final ArrayModel model;
  private final WireMap.Finder finder;
  private final int mostPossible;
  private final int[] word;
  private final IntConsumer collector = this::collect;

  /** For each wire, the place in {@link #possible} of the one channel on it. */
  private final int[] owners;

  private int[] possible = new int[64];
  private int count;

  public HitDecoder(ArrayModel model) {
    this(model, model.map().finder(), MOST_POSSIBLE);
  }

  /** With another way to find the possible channels, or another limit. */
  public HitDecoder(ArrayModel model, WireMap.Finder finder, int mostPossible) {
    this.model = model;
    this.finder = finder;
    this.mostPossible = mostPossible;
    word = new int[model.wires()];
    owners = new int[model.wires()];
  }

  public Hits decode(Register register) {
    return register.dropped() ? Hits.DROPPED : decode(register.bits());
  }

  public Hits decode(long[] wires) {
    count = 0;
    finder.find(wires, collector);
    Arrays.sort(possible, 0, count);
    findOwners();
    boolean[] certain = new boolean[count];
    boolean explained = true;
    for (int part = 0; part < wires.length; part++) {
      for (long high = wires[part]; high != 0; high &= high - 1) {
        int owner = owners[Long.SIZE * part + Long.numberOfTrailingZeros(high)];
        explained &= owner != NOBODY;
        if (owner >= 0) {
          certain[owner] = true;
        }
      }
    }
    if (!explained) {
      int listed = count > mostPossible ? 0 : count;
      return new Hits(
          Status.INCONSISTENT,
          Arrays.copyOf(possible, listed),
          new boolean[listed],
          BitSet.valueOf(wires).stream().filter(wire -> owners[wire] == NOBODY).toArray());
    }
    Hits hits = new Hits(Status.UNIQUE, Arrays.copyOf(possible, count), certain, NONE);
    if (hits.certainCount() == count) {
      return hits;
    }
    return count > mostPossible
        ? hits.onlyCertain(Status.GAVE_UP)
        : new Hits(Status.AMBIGUOUS, hits.channels(), certain, NONE);
  }

  private void collect(int channel) {
    if (model.live(channel)) {
      if (count == possible.length) {
        possible = Arrays.copyOf(possible, 2 * count);
      }
      possible[count++] = channel;
    }
  }

  private void findOwners() {
    Arrays.fill(owners, NOBODY);
    for (int place = 0; place < count; place++) {
      int weight = model.map().wiresOf(possible[place], word);
      for (int n = 0; n < weight; n++) {
        owners[word[n]] = owners[word[n]] == NOBODY ? place : SEVERAL;
      }
    }
  }
}
