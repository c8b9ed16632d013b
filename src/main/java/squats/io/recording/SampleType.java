package squats.io.recording;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * A binary number format, in NumPy's terms.
 *
 * @param kind {@code i} for signed, {@code u} for unsigned or {@code f} for floating point
 */
record SampleType(char kind, int bytes, ByteOrder order) {
  private static final long EXACT = 1L << 53;

  boolean supported() {
    return kind == 'f'
        ? List.of(2, 4, 8, 16).contains(bytes)
        : (kind == 'i' || kind == 'u') && List.of(1, 2, 3, 4, 8).contains(bytes);
  }

  /**
   * The value at an offset of a buffer in this type's byte order; NaN for a whole number that a
   * double would round.
   */
  double get(ByteBuffer data, int at) {
    if (kind == 'f') {
      return switch (bytes) {
        case 2 -> half(data.getShort(at));
        case 4 -> data.getFloat(at);
        case 8 -> data.getDouble(at);
        default -> extended(data, at);
      };
    }
    boolean little = order == ByteOrder.LITTLE_ENDIAN;
    long value =
        switch (bytes) {
          case 1 -> data.get(at);
          case 2 -> data.getShort(at);
          case 3 ->
              data.getShort(little ? at + 1 : at) << 8 | (data.get(little ? at : at + 2) & 0xff);
          case 4 -> data.getInt(at);
          default -> data.getLong(at);
        };
    if (bytes == Long.BYTES) {
      return value > EXACT || value < (kind == 'u' ? 0 : -EXACT) ? Double.NaN : (double) value;
    }
    return (double) (kind == 'u' ? value & ((1L << (8 * bytes)) - 1) : value);
  }

  /** A 64-bit whole number, however large. */
  double rounded(ByteBuffer data, int at) {
    long value = data.getLong(at);
    return (double) value + (kind == 'u' && value < 0 ? 0x1p64 : 0);
  }

  /** A value as text, which holds any whole number exactly. */
  String text(ByteBuffer data, int at) {
    if (kind == 'f' && bytes == Float.BYTES) {
      return data.getFloat(at) + RowReader.SINGLE;
    }
    if (kind == 'f' || bytes < Long.BYTES) {
      return kind == 'f' ? Double.toString(get(data, at)) : Long.toString((long) get(data, at));
    }
    return kind == 'u' ? Long.toUnsignedString(data.getLong(at)) : Long.toString(data.getLong(at));
  }

  @Override
  public String toString() {
    String name = (kind == 'f' ? "float" : kind == 'u' ? "uint" : "int") + 8 * bytes;
    return bytes > 1 && order == ByteOrder.BIG_ENDIAN ? name + ", big-endian" : name;
  }

  private static double half(short bits) {
    int exponent = bits >> 10 & 31;
    double size =
        exponent == 31
            ? Double.NaN
            : Math.scalb(
                (double) ((bits & 1023) + (exponent > 0 ? 1024 : 0)), Math.max(1, exponent) - 25);
    return bits < 0 ? -size : size;
  }

  /** The 80-bit format of x86, padded to 16 bytes; NaN for other formats of that size. */
  private double extended(ByteBuffer data, int at) {
    boolean little = order == ByteOrder.LITTLE_ENDIAN;
    long fraction = data.getLong(little ? at : at + 8);
    short top = data.getShort(little ? at + 8 : at + 6);
    if (fraction >= 0) {
      return fraction == 0
              && (top & 0x7fff) == 0
              && data.getShort(little ? at + 14 : at) >>> 8 != 0x3f
          ? 0
          : Double.NaN;
    }
    double size = Math.scalb((double) (fraction >>> 1), (top & 0x7fff) - 16383 - 62);
    return top < 0 ? -size : size;
  }
}
