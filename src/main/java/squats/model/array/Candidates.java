package squats.model.array;

import java.util.Arrays;
import java.util.function.IntConsumer;
import squats.util.Bits;

/**
 * The channels that some wires leave possible, and their words without the ignored wires. Each
 * thread needs its own.
 */
final class Candidates {
  /** The words of the channels that were met last take at most so many longs. */
  private static final int KEPT_LONGS = 1 << 18;

  /** The longs of a word. */
  final int longs;

  /** The words of some channels, each in the slot of its number's low bits. */
  final long[] words;

  /** One more than the number of each slot's channel. */
  private final int[] kept;

  private final ArrayModel model;
  private final WireMap.Finder finder;
  private final IntConsumer collector = this::collect;
  private final int[] word;
  private final long[] lenient;
  private int[] channels = new int[64];
  private int count;

  Candidates(ArrayModel model, WireMap.Finder finder) {
    this.model = model;
    this.finder = finder;
    word = new int[model.wires()];
    longs = Bits.longs(model.wires());
    lenient = new long[longs];
    kept = new int[Integer.highestOneBit(Math.min(2 * model.channels() - 1, KEPT_LONGS / longs))];
    words = new long[kept.length * longs];
  }

  /** Lists the channels with at most so many low wires, rising, and returns their count. */
  int find(long[] wires, int misses) {
    for (int part = 0; part < longs; part++) {
      lenient[part] = wires[part] | model.ignored()[part];
    }
    count = 0;
    finder.find(lenient, misses, collector);
    Arrays.sort(channels, 0, count);
    return count;
  }

  int get(int place) {
    return channels[place];
  }

  int[] first(int some) {
    return Arrays.copyOf(channels, some);
  }

  /** Notes the wires of at least one listed channel, and those of several. */
  void overlay(long[] once, long[] twice) {
    Arrays.fill(once, 0);
    Arrays.fill(twice, 0);
    for (int place = 0; place < count; place++) {
      overlay(channels[place], once, twice);
    }
  }

  /** Adds one channel to those. */
  void overlay(int channel, long[] once, long[] twice) {
    for (int part = 0, at = wordOf(channel); part < longs; part++) {
      twice[part] |= once[part] & words[at + part];
      once[part] |= words[at + part];
    }
  }

  /** How many of these wires a channel is on. */
  int among(int channel, long[] wires) {
    int on = 0;
    for (int part = 0, at = wordOf(channel); part < longs; part++) {
      on += Long.bitCount(words[at + part] & wires[part]);
    }
    return on;
  }

  /** A channel's word, in a new array. */
  long[] word(int channel) {
    int at = wordOf(channel);
    return Arrays.copyOfRange(words, at, at + longs);
  }

  /** Where a channel's word starts in {@link #words}, until the next call. */
  int wordOf(int channel) {
    int slot = channel & (kept.length - 1);
    if (kept[slot] != channel + 1) {
      kept[slot] = channel + 1;
      Arrays.fill(words, slot * longs, (slot + 1) * longs, 0);
      for (int n = model.map().wiresOf(channel, word) - 1; n >= 0; n--) {
        if (!Bits.get(model.ignored(), word[n])) {
          Bits.set(words, slot * longs * Long.SIZE + word[n]);
        }
      }
    }
    return slot * longs;
  }

  private void collect(int channel) {
    if (model.heard(channel)) {
      if (count == channels.length) {
        channels = Arrays.copyOf(channels, 2 * count);
      }
      channels[count++] = channel;
    }
  }
}
