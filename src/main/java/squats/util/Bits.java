package squats.util;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Bit vectors as arrays of longs, bit 0 least significant in the first. */
public final class Bits {
  /** The value of each byte; -1 if it is no hex digit. */
  private static final int[] HEX_DIGITS =
      IntStream.range(0, 256).map(c -> Character.digit(c, 16)).toArray();

  private Bits() {}

  /** How many longs hold this many bits. */
  public static int longs(int bits) {
    return (bits + 63) >>> 6;
  }

  /** The bits needed to count from 0 to {@code max}; none for 0. */
  public static int width(long max) {
    return Long.SIZE - Long.numberOfLeadingZeros(max);
  }

  /** A set as a vector of this many bits. */
  public static long[] of(BitSet set, int bits) {
    return Arrays.copyOf(set.toLongArray(), longs(bits));
  }

  public static boolean get(long[] vector, int bit) {
    return (vector[bit >>> 6] >>> bit & 1) != 0;
  }

  public static void set(long[] vector, int bit) {
    vector[bit >>> 6] |= 1L << bit;
  }

  /** The ones of either, in a new vector. */
  public static long[] or(long[] one, long[] other) {
    long[] either = new long[one.length];
    for (int i = 0; i < either.length; i++) {
      either[i] = one[i] | other[i];
    }
    return either;
  }

  /** The bits in which they differ, in a new vector. */
  public static long[] xor(long[] one, long[] other) {
    long[] changed = new long[one.length];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = one[i] ^ other[i];
    }
    return changed;
  }

  /** The ones of the first that the second lacks, in a new vector. */
  public static long[] without(long[] one, long[] other) {
    long[] left = new long[one.length];
    for (int i = 0; i < left.length; i++) {
      left[i] = one[i] & ~other[i];
    }
    return left;
  }

  public static int count(long[] vector) {
    int ones = 0;
    for (long part : vector) {
      ones += Long.bitCount(part);
    }
    return ones;
  }

  /** Lower-case hex, one digit for every four of {@code bits}. */
  public static String hex(long[] vector, int bits) {
    char[] digits = new char[(bits + 3) / 4];
    for (int i = 0; i < digits.length; i++) {
      digits[digits.length - 1 - i] =
          Character.forDigit((int) (vector[i >>> 4] >>> (4 * i)) & 15, 16);
    }
    return new String(digits);
  }

  /**
   * Reads hex of either letter case.
   *
   * @throws NumberFormatException with a message for the user, if it is no hex or too wide
   */
  public static long[] parseHex(String text, int bits) {
    if (text.isEmpty()) {
      throw new NumberFormatException("the hex number is missing");
    }
    long[] vector = new long[longs(bits)];
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    long width = readHex(bytes, 0, bytes.length, vector);
    if (width > bits) {
      throw new NumberFormatException(
          Names.quote(text)
              + (width == Long.MAX_VALUE
                  ? " is not a hex number"
                  : " is wider than " + bits + " bits"));
    }
    return vector;
  }

  /**
   * Reads as much of a hex number as the vector holds, and returns its whole width; the largest
   * long if it is no hex.
   */
  public static long readHex(byte[] text, int from, int to, long[] vector) {
    int wrong = 0;
    long width = 0;
    for (int part = 0, end = to; end > from; part++, end -= Long.SIZE / 4) {
      long word = 0;
      for (int i = Math.max(from, end - Long.SIZE / 4); i < end; i++) {
        int digit = HEX_DIGITS[text[i] & 0xff];
        wrong |= digit;
        word = word << 4 | digit;
      }
      width = word == 0 ? width : (long) Long.SIZE * part + width(word);
      if (part < vector.length) {
        vector[part] = word;
      }
    }
    return wrong < 0 ? Long.MAX_VALUE : width;
  }

  /** Up to 31 bits of a vector, from this one on. */
  public static int field(long[] vector, int from, int width) {
    long low = vector[from >>> 6] >>> from;
    long high = (from & 63) + width > Long.SIZE ? vector[(from >>> 6) + 1] << -from : 0;
    return (int) (low | high) & ((1 << width) - 1);
  }

  /** Flips the bits of a value that is not negative, from this one on. */
  public static void flip(long[] vector, int from, int value) {
    vector[from >>> 6] ^= (long) value << from;
    if ((from & 63) + width(value) > Long.SIZE) {
      vector[(from >>> 6) + 1] ^= (long) value >>> -from;
    }
  }

  /** Replaces up to 31 bits of a vector. */
  public static void setField(long[] vector, int from, int width, int value) {
    flip(vector, from, field(vector, from, width) ^ value);
  }

  /** Up to 62 bits of a vector, from this one on. */
  public static long longField(long[] vector, int from, int width) {
    return width <= 31
        ? (width == 0 ? 0 : field(vector, from, width))
        : field(vector, from, 31) | (long) field(vector, from + 31, width - 31) << 31;
  }

  /** Overwrites some bits of one vector with those of another. */
  public static void copy(long[] source, int from, long[] target, int to, int bits) {
    for (int done = 0; done < bits; done += 31) {
      int width = Math.min(31, bits - done);
      setField(target, to + done, width, field(source, from + done, width));
    }
  }
}
