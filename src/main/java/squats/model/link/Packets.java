package squats.model.link;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.util.Bits;

/**
 * The byte framing of a narrow output. A packet is a register, least significant byte first, then
 * zeros up to a whole number of beats, then a trailer that lets a reader find its place without
 * {@code tlast}. Captures are kept on disk, so this layout is frozen; {@code docs/output.md} shows
 * it.
 *
 * @param salt a byte of the fingerprint, so that another design's trailers fail their check
 */
public record Packets(int registerBits, int beatBytes, int salt) {
  public static final int TRAILER_BYTES = 5;
  public static final int FRAME_NUMBERS = 1 << 16;
  public static final int PART_NUMBERS = 1 << 8;

  /** The high four bits of the trailer's first byte; another layout would take another value. */
  public static final int MARK = 0xa;

  private static final int POLYNOMIAL = 0x107;

  /**
   * A register with its frame's number and its own place in the frame, both cut to their fields.
   *
   * @param closing whether it is the marker with which a two-clock core ends a run after a reset
   */
  public record Packet(Register register, boolean first, int part, int frame, boolean closing) {
    /** Whether this packet comes straight after the other. */
    public boolean follows(Packet other) {
      return other.register.last()
          ? first && part == 0 && frame == (other.closing ? 0 : (other.frame + 1) % FRAME_NUMBERS)
          : !first && frame == other.frame && part == (other.part + 1) % PART_NUMBERS;
    }
  }

  /** For a design with a narrow output. */
  public static Packets of(Model model) {
    return new Packets(
        model.bits(),
        model.design().rtl().outputBits() / 8,
        Integer.parseInt(model.fingerprint().substring(0, 2), 16));
  }

  /** What one register takes on the link: its own bits, or a whole packet's. */
  public static int bitsOnTheLink(Design design) {
    int beat = design.rtl().outputBits();
    return beat == 0
        ? design.registerBits()
        : 8 * new Packets(design.registerBits(), beat / 8, 0).bytes();
  }

  /** The length of a packet. */
  public int bytes() {
    return ((registerBits + 7) / 8 + TRAILER_BYTES + beatBytes - 1) / beatBytes * beatBytes;
  }

  public byte[] write(Register register, long frame, long part) {
    int flags =
        (register.last() ? 1 : 0)
            | (register.overflow() ? 2 : 0)
            | (register.dropped() ? 4 : 0)
            | (part == 0 ? 8 : 0);
    int fields =
        MARK << 4 | flags | (int) (part % PART_NUMBERS) << 8 | (int) (frame % FRAME_NUMBERS) << 16;
    byte[] packet = Arrays.copyOf(BitSet.valueOf(register.bits()).toByteArray(), bytes());
    ByteBuffer.wrap(packet, bytes() - TRAILER_BYTES, TRAILER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(fields)
        .put((byte) (crc(fields) ^ salt));
    return packet;
  }

  /** The packet that ends before {@code bytes[end]}, if a sound trailer is there. */
  public Optional<Packet> read(byte[] bytes, int end) {
    if ((bytes[end - TRAILER_BYTES] & 0xff) >>> 4 != MARK) {
      return Optional.empty();
    }
    int fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(end - TRAILER_BYTES);
    if ((bytes[end - 1] & 0xff) != (crc(fields) ^ salt)) {
      return Optional.empty();
    }
    BitSet payload =
        BitSet.valueOf(ByteBuffer.wrap(bytes, end - bytes(), bytes() - TRAILER_BYTES))
            .get(0, registerBits);
    boolean closing = (fields & 6) == 6;
    Register register =
        new Register(
            Bits.of(payload, registerBits),
            (fields & 1) != 0,
            (fields & 2) != 0 && !closing,
            (fields & 4) != 0);
    return Optional.of(
        new Packet(register, (fields & 8) != 0, (fields >>> 8) % PART_NUMBERS, fields >>> 16, closing));
  }

  /** For each bit of the CRC, the bits of the fields whose parity it is. */
  public List<Long> crcMasks() {
    return IntStream.range(0, 8)
        .mapToObj(
            bit -> IntStream.range(0, 32).mapToLong(i -> (crc(1 << i) >> bit & 1L) << i).sum())
        .toList();
  }

  /** CRC-8 of four bytes in their order on the wire, from zero, each most significant bit first. */
  private static int crc(int fields) {
    int crc = 0;
    for (int i = 0; i < 32; i++) {
      crc = (i % 8 == 0 ? crc ^ (fields >>> i & 0xff) : crc) << 1;
      crc ^= (crc >> 8) * POLYNOMIAL;
    }
    return crc;
  }
}
