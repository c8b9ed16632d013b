package squats.model.codebook;

import java.util.Arrays;
import squats.util.Bits;

/** The events whose codewords fit inside one register, with those words. */
public final class Survivors {
  /** Bounds the memory that a saturated register can take: this many longs of codewords. */
  private static final int MAX_LONGS = 1 << 18;

  private final int longs;
  private long[] events = new long[16];
  private long[] words;
  private int size;

  /** False when the sieve stopped early, so that more may fit. */
  private boolean complete = true;

  /** For registers of this many longs. */
  public Survivors(int longs) {
    this.longs = longs;
    words = new long[events.length * longs];
  }

  /** About how many there is room for, with words of this many bits. */
  public static int most(int bits) {
    return MAX_LONGS / Bits.longs(bits);
  }

  public int size() {
    return size;
  }

  /** The longs in a word. */
  public int longs() {
    return longs;
  }

  public long event(int n) {
    return events[n];
  }

  /** All words, one after the other. The caller must not change them. */
  public long[] words() {
    return words;
  }

  /** Whether every word that fits is here. */
  public boolean complete() {
    return complete;
  }

  /** Notes that the sieve stopped early, unless it went to the end. */
  public void cutShortUnless(boolean finished) {
    complete &= finished;
  }

  /** The events, sorted. */
  public long[] sorted() {
    long[] sorted = Arrays.copyOf(events, size);
    Arrays.sort(sorted);
    return sorted;
  }

  /** Adds an event whose word starts at {@code source[at]}; false, and incomplete, when full. */
  public boolean add(long event, long[] source, int at) {
    if (size == events.length) {
      if (words.length >= MAX_LONGS) {
        complete = false;
        return false;
      }
      events = Arrays.copyOf(events, 2 * size);
      words = Arrays.copyOf(words, 2 * words.length);
    }
    System.arraycopy(source, at, words, size * longs, longs);
    events[size++] = event;
    return true;
  }

  /** How many of the wanted bits survivor {@code n} sets. */
  public int gain(int n, long[] wanted) {
    int gain = 0;
    for (int i = 0; i < longs; i++) {
      gain += Long.bitCount(words[n * longs + i] & wanted[i]);
    }
    return gain;
  }

  /** How many ones the word at {@code source[at]} has where the register has zeros. */
  public static int outside(long[] source, int at, long[] register) {
    int count = 0;
    for (int i = 0; i < register.length; i++) {
      count += Long.bitCount(source[at + i] & ~register[i]);
    }
    return count;
  }

  /** Clears survivor {@code n}'s bits. */
  public void clear(int n, long[] bits) {
    for (int i = 0; i < longs; i++) {
      bits[i] &= ~words[n * longs + i];
    }
  }

  /** The bits that exactly one survivor sets. */
  public long[] privateBits() {
    long[] lone = new long[longs];
    for (int i = 0; i < longs; i++) {
      long once = 0;
      long twice = 0;
      for (int n = 0; n < size; n++) {
        twice |= once & words[n * longs + i];
        once |= words[n * longs + i];
      }
      lone[i] = once & ~twice;
    }
    return lone;
  }

  /** Whether all survivors together give the register. */
  public boolean cover(long[] register) {
    long[] left = register.clone();
    for (int n = 0; n < size; n++) {
      clear(n, left);
    }
    return Bits.count(left) == 0;
  }
}
