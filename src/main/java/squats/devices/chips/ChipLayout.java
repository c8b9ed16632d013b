package squats.devices.chips;

import squats.model.design.Design;
import squats.model.design.RegisterSum;
import squats.model.encode.RegisterStream;
import squats.util.Bits;

/**
 * The fields of a packet between chips, in bytes. A byte carries seven bits, and its top bit marks
 * the packet's first. The body is the set of sensors, the register without its counts, and those.
 */
public record ChipLayout(int sensors, RegisterSum sum, int numberBits) {
  public static final int BITS_A_BYTE = 7;
  private static final int PLAIN_NUMBER_BITS = 16;
  private static final int PART_BITS = 5;
  public static final int CHECK_BYTES = 5;

  public static ChipLayout of(Design design) {
    return new ChipLayout(
        design.network().sensors(),
        RegisterSum.of(design),
        design.rtl().stamped() ? RegisterStream.TIME_BITS : PLAIN_NUMBER_BITS);
  }

  /** Frame numbers start again from 0 here. */
  public long numbers() {
    return 1L << numberBits;
  }

  /** The frame's number, and the register's place in the frame. */
  public int headerBytes() {
    return bytesFor(numberBits + PART_BITS);
  }

  /** The overflow flag, and then a bit for each sensor. */
  public int setBytes() {
    return bytesFor(1 + sensors);
  }

  /** The bits below the count in each part of the register. */
  public int partSumBits() {
    return sum.partBits() - sum.countBits();
  }

  public int sumBytes() {
    return bytesFor(sum.parts() * partSumBits());
  }

  /** Each count has room for all sensors' counts, so that relays can add a byte at a time. */
  public int countBytes() {
    return sum.counted() ? bytesFor(Bits.width((long) sensors * sum.tooMany())) : 0;
  }

  public int bodyBytes() {
    return setBytes() + sumBytes() + sum.parts() * countBytes();
  }

  public int sumsStart() {
    return headerBytes() + setBytes();
  }

  public int countsStart() {
    return sumsStart() + sumBytes();
  }

  public int checkStart() {
    return headerBytes() + bodyBytes();
  }

  public int bytes() {
    return checkStart() + CHECK_BYTES;
  }

  private static int bytesFor(int bits) {
    return (bits + BITS_A_BYTE - 1) / BITS_A_BYTE;
  }
}
