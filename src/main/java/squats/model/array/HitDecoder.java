package squats.model.array;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import squats.model.decode.Status;
import squats.model.encode.Register;
import squats.util.Bits;

/**
 * The paper's CoMa for an array. A channel is possible if all its wires are high, and certain if no
 * other possible channel is on one of them. Each thread needs its own.
 */
public final class HitDecoder {
  /** With more possible channels than this, only the certain ones are listed. */
  public static final int MOST_POSSIBLE = 1000;

  /** The words of the channels that were met last take at most so many longs. */
  private static final int KEPT_LONGS = 1 << 18;

  private static final int[] NONE = {};

  private final ArrayModel model;
  private final WireMap.Finder finder;
  private final int mostPossible;
  private final int[] word;
  private final IntConsumer collector = this::collect;

  private final int longs;

  /**
   * The words of some channels, each in the slot of its number's low bits; and one more than that
   * number.
   */
  private final long[] words;

  private final int[] kept;

  /** The wires of at least one possible channel, and those of several. */
  private final long[] once;

  private final long[] twice;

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
    longs = Bits.longs(model.wires());
    kept = new int[Integer.highestOneBit(Math.min(2 * model.channels() - 1, KEPT_LONGS / longs))];
    words = new long[kept.length * longs];
    once = new long[longs];
    twice = new long[longs];
  }

  public Hits decode(Register register) {
    return register.dropped() ? Hits.DROPPED : decode(register.bits());
  }

  public Hits decode(long[] wires) {
    count = 0;
    finder.find(wires, 0, collector);
    if (count == 1 && Bits.count(wires) == model.map().weight(possible[0])) {
      return new Hits(Status.UNIQUE, new int[] {possible[0]}, new boolean[] {true}, NONE);
    }
    Arrays.sort(possible, 0, count);
    overlay();
    boolean[] certain = new boolean[count];
    for (int place = 0; place < count; place++) {
      long own = 0;
      for (int part = 0, at = wordOf(possible[place]); part < longs; part++) {
        own |= words[at + part] & ~twice[part];
      }
      certain[place] = own != 0;
    }
    if (!Arrays.equals(once, wires)) {
      int listed = count > mostPossible ? 0 : count;
      return new Hits(
          Status.INCONSISTENT,
          Arrays.copyOf(possible, listed),
          new boolean[listed],
          BitSet.valueOf(wires).stream().filter(wire -> !Bits.get(once, wire)).toArray());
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

  private void overlay() {
    Arrays.fill(once, 0);
    Arrays.fill(twice, 0);
    for (int place = 0; place < count; place++) {
      for (int part = 0, at = wordOf(possible[place]); part < longs; part++) {
        twice[part] |= once[part] & words[at + part];
        once[part] |= words[at + part];
      }
    }
  }

  /** Where a channel's word starts in {@link #words}, until the next call. */
  private int wordOf(int channel) {
    int slot = channel & (kept.length - 1);
    if (kept[slot] != channel + 1) {
      kept[slot] = channel + 1;
      Arrays.fill(words, slot * longs, (slot + 1) * longs, 0);
      for (int n = model.map().wiresOf(channel, word) - 1; n >= 0; n--) {
        Bits.set(words, slot * longs * Long.SIZE + word[n]);
      }
    }
    return slot * longs;
  }
}
