package squats.util;

import java.util.Arrays;

/** A growing list of distinct codewords, packed into one array. */
public final class WordSet {
  private final int longs;
  private final long[] words;
  private final int[] buckets;
  private int size;

  public WordSet(int capacity, int bits) {
    longs = Bits.longs(bits);
    words = new long[capacity * longs];
    buckets = new int[Integer.highestOneBit(2 * capacity - 1) * 2];
  }

  /** Adds a new word and returns -1, or returns the position of the equal word already here. */
  public int add(long[] word) {
    long hash = 0;
    for (long part : word) {
      hash = (hash ^ part ^ (part >>> 32)) * 0x9e3779b97f4a7c15L;
    }
    int bucket = (int) (hash >>> 36) & (buckets.length - 1);
    while (buckets[bucket] != 0) {
      int at = buckets[bucket] - 1;
      if (Arrays.equals(words, at * longs, (at + 1) * longs, word, 0, longs)) {
        return at;
      }
      bucket = (bucket + 1) & (buckets.length - 1);
    }
    System.arraycopy(word, 0, words, size * longs, longs);
    buckets[bucket] = ++size;
    return -1;
  }
}
