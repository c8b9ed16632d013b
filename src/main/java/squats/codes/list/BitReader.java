package squats.codes.list;

import java.util.List;

/** Reads registers as one stream, each from its highest bit down. Zeros follow for ever. */
final class BitReader {
  private final long[] words;
  private final long length;

  /** The place after the last one. */
  private long ones;

  private long position;

  BitReader(List<long[]> registers, int bits) {
    length = (long) registers.size() * bits;
    words = new long[(int) (length >>> 6) + 2];
    long at = 0;
    for (long[] register : registers) {
      for (int n = register.length - 1; n >= 0; n--) {
        int width = Math.min(Long.SIZE, bits - n * Long.SIZE);
        long high = register[n] << -width;
        words[(int) (at >>> 6)] |= high >>> at;
        words[(int) (at >>> 6) + 1] = high << 1 << ~at;
        ones = high == 0 ? ones : at + Long.SIZE - Long.numberOfTrailingZeros(high);
        at += width;
      }
    }
  }

  long length() {
    return length;
  }

  long position() {
    return position;
  }

  /** Whether only zeros are left. */
  boolean exhausted() {
    return position >= ones;
  }

  /** Passes over the zeros that come next, up to 64, and counts them. */
  int zeros() {
    int count = Long.numberOfLeadingZeros(ahead());
    position += count;
    return count;
  }

  /** The next 1 to 63 bits as a number. */
  long take(int count) {
    long value = ahead() >>> -count;
    position += count;
    return value;
  }

  private long ahead() {
    int word = (int) (position >>> 6);
    return position >= length ? 0 : words[word] << position | words[word + 1] >>> 1 >>> ~position;
  }
}
