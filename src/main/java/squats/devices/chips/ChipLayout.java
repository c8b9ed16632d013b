package squats.devices.chips;

import squats.model.design.Design;
import squats.model.design.RegisterSum;
import squats.util.Bits;

/**
 * The fields of a packet between chips, in bytes. A byte carries seven bits, and its top bit marks
 * the packet's first. The body is the set of sensors, the register without its counts, and those.
 */
public record ChipLayout(int sensors, RegisterSum sum) {
  public static final int BITS_A_BYTE = 7;
  public static final int NUMBER_BITS = 16;
  public static final int HEADER_BYTES = 3;
  public static final int CHECK_BYTES = 5;

  public static ChipLayout of(Design design) {
    return new ChipLayout(design.network().sensors(), RegisterSum.of(design));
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
    return HEADER_BYTES + setBytes();
  }

  public int countsStart() {
    return sumsStart() + sumBytes();
  }

  public int checkStart() {
    return HEADER_BYTES + bodyBytes();
  }

  public int bytes() {
    return checkStart() + CHECK_BYTES;
  }

  private static int bytesFor(int bits) {
    return (bits + BITS_A_BYTE - 1) / BITS_A_BYTE;
  }
}
