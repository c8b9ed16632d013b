package squats.model.link;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.special.Beta;
import squats.util.Bits;
import squats.util.SplitMix64;

/**
 * Check bits after a packet, which correct up to t flipped bits in it and show worse damage. They
 * are the remainder of one division, by the product of a BCH code's generator and the polynomial of
 * CRC-32. So the whole is a BCH codeword, and a wrong repair fails the CRC.
 *
 * <p>Bits go least significant first, and the first is the highest coefficient. The remainder
 * starts from bits that are drawn from the design's fingerprint. Without those, a packet that is
 * read a byte off its place would look like a codeword with a few flips. This layout is frozen;
 * {@code docs/design/flips.md} shows it. Any number of threads may share one.
 */
public final class ErrorCorrectingCode {
  private static final int CHECKSUM_BITS = 32;
  private static final long CHECKSUM_POLYNOMIAL = 0x1_04c1_1db7L;

  private final int bodyBytes;
  private final int checkBits;
  private final Optional<BchCode> code;
  private final long[] start;

  /** The divisor without its leading bit, the highest coefficient first. */
  private final long[] taps;

  /** What each byte does to an empty remainder. */
  private final long[][] steps = new long[256][];

  /** A packet's body as it was sent, and the number of bits that had flipped. */
  public record Opened(byte[] body, int corrected) {}

  public ErrorCorrectingCode(int bodyBytes, int corrects, long seed) {
    this.bodyBytes = bodyBytes;
    code =
        corrects == 0
            ? Optional.empty()
            : Optional.of(BchCode.of(8 * bodyBytes + CHECKSUM_BITS, corrects));
    checkBits = checkBits(bodyBytes, corrects);
    taps = new long[Bits.longs(checkBits)];
    BitSet generator = code.map(BchCode::generator).orElse(BitSet.valueOf(new long[] {1}));
    for (int one : generator.stream().toArray()) {
      for (int other = 0; other <= CHECKSUM_BITS && one + other < checkBits; other++) {
        Bits.flip(taps, checkBits - 1 - one - other, (int) (CHECKSUM_POLYNOMIAL >>> other) & 1);
      }
    }
    SplitMix64 random = new SplitMix64(seed);
    start =
        Bits.of(
            BitSet.valueOf(LongStream.generate(random::next).limit(taps.length).toArray())
                .get(0, checkBits),
            checkBits);
    Arrays.setAll(steps, value -> after(value, 8));
  }

  public static int checkBits(int bodyBytes, int corrects) {
    return CHECKSUM_BITS
        + (corrects == 0 ? 0 : BchCode.checkBits(8 * bodyBytes + CHECKSUM_BITS, corrects));
  }

  /** The chance that more bits flip than can be corrected, if each does at this rate. */
  public static double lossRate(int bodyBytes, int corrects, double flipRate) {
    int bits = 8 * bodyBytes + checkBits(bodyBytes, corrects);
    return flipRate == 0 ? 0 : Beta.regularizedBeta(flipRate, corrects + 1, bits - corrects);
  }

  public int checkBits() {
    return checkBits;
  }

  /** Empty if it only checks. */
  public Optional<BchCode> code() {
    return code;
  }

  public int corrects() {
    return code.map(BchCode::corrects).orElse(0);
  }

  /** The remainder before a packet's first bit, as a vector of at least this many bits. */
  public long[] start(int bits) {
    return Arrays.copyOf(start, Bits.longs(bits));
  }

  /** What the remainder is XORed with, after its shift, when a one leaves it. */
  public long[] taps(int bits) {
    return Arrays.copyOf(taps, Bits.longs(bits));
  }

  /**
   * For a beat of this width: for each bit of the remainder, the bits of the beat whose parity
   * joins it.
   */
  public List<Long> masks(int width) {
    List<long[]> columns =
        IntStream.range(0, width).mapToObj(bit -> after(1L << bit, width)).toList();
    return IntStream.range(0, checkBits)
        .mapToObj(
            to ->
                IntStream.range(0, width)
                    .mapToLong(from -> Bits.get(columns.get(from), to) ? 1L << from : 0)
                    .sum())
        .toList();
  }

  /** Writes the check bits after the body that starts this array. */
  public void close(byte[] packet) {
    long[] remainder = remainder(packet);
    for (int i = 0; 8 * i < checkBits; i++) {
      packet[bodyBytes + i] = (byte) Bits.field(remainder, 8 * i, 8);
    }
  }

  /**
   * Corrects the packet that starts at {@code bytes[from]}; empty if it is none, or past
   * correction.
   */
  public Optional<Opened> open(byte[] bytes, int from) {
    byte[] packet = Arrays.copyOfRange(bytes, from, from + bodyBytes + (checkBits + 7) / 8);
    BitSet misfit = misfit(packet);
    if (misfit.isEmpty()) {
      return Optional.of(new Opened(packet, 0));
    }
    int[] flips = code.flatMap(bch -> bch.flips(misfit)).orElse(new int[0]);
    for (int power : flips) {
      int bit = 8 * bodyBytes + checkBits - 1 - power;
      packet[bit / 8] ^= (byte) (1 << (bit % 8));
    }
    return flips.length > 0 && misfit(packet).isEmpty()
        ? Optional.of(new Opened(packet, flips.length))
        : Optional.empty();
  }

  /** How the check bits differ from those of the body, as a polynomial. */
  private BitSet misfit(byte[] packet) {
    long[] remainder = remainder(packet);
    BitSet misfit = new BitSet(checkBits);
    for (int i = 0; 8 * i < checkBits; i++) {
      int differs = (packet[bodyBytes + i] & 0xff) ^ Bits.field(remainder, 8 * i, 8);
      for (; differs != 0; differs &= differs - 1) {
        int power = checkBits - 1 - 8 * i - Integer.numberOfTrailingZeros(differs);
        if (power >= 0) {
          misfit.set(power);
        }
      }
    }
    return misfit;
  }

  private long[] remainder(byte[] packet) {
    long[] remainder = start.clone();
    for (int i = 0; i < bodyBytes; i++) {
      shift(remainder, 8, steps[(int) (remainder[0] ^ packet[i]) & 0xff]);
    }
    return remainder;
  }

  /** What some bits make of an empty remainder. */
  private long[] after(long bits, int count) {
    long[] remainder = new long[taps.length];
    long[] nothing = new long[taps.length];
    for (int bit = 0; bit < count; bit++) {
      shift(remainder, 1, ((remainder[0] ^ (bits >>> bit)) & 1) == 0 ? nothing : taps);
    }
    return remainder;
  }

  private static void shift(long[] remainder, int by, long[] added) {
    for (int i = 0; i < remainder.length; i++) {
      long above = i + 1 < remainder.length ? remainder[i + 1] << -by : 0;
      remainder[i] = (remainder[i] >>> by | above) ^ added[i];
    }
  }
}
