package squats.model.link;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import squats.model.array.ArrayModel;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.util.Bits;

/**
 * The byte framing of a narrow output. A packet is a register, least significant byte first, then
 * zeros up to a whole number of beats, then a trailer that lets a reader find its place without
 * {@code tlast}. Captures are kept on disk, so this layout is frozen; {@code docs/output.md} shows
 * it.
 *
 * @param salt a byte of the fingerprint, so that another design's trailers fail their check
 * @param sensors the sensors whose presence starts the trailer, in layout 2; 0 in layout 1
 */
public record Packets(int registerBits, int beatBytes, int salt, int sensors) {
  public static final int FRAME_NUMBERS = 1 << 16;
  public static final int PART_NUMBERS = 1 << 8;

  /** The flags, the two numbers and the CRC, with which every trailer ends. */
  private static final int FIELD_BYTES = 5;

  private static final int PLAIN_MARK = 0xa;
  private static final int PRESENCE_MARK = 0xb;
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
    return of(model.design(), salt(model.fingerprint()));
  }

  /** For an array with a narrow output, whose packets hold {@link BusyClock#carried}. */
  public static Packets of(ArrayModel model) {
    return new Packets(
        ArrayModel.CLOCK_BITS + model.wires(),
        model.design().rtl().outputBits() / 8,
        salt(model.fingerprint()),
        0);
  }

  private static Packets of(Design design, int salt) {
    return new Packets(
        design.registerBits(),
        design.rtl().outputBits() / 8,
        salt,
        design.rtl().presencePort() ? design.network().sensors() : 0);
  }

  private static int salt(String fingerprint) {
    return Integer.parseInt(fingerprint.substring(0, 2), 16);
  }

  /** What one register takes on the link: its own bits, or a whole packet's. */
  public static int bitsOnTheLink(Design design) {
    return design.rtl().outputBits() == 0 ? design.registerBits() : 8 * of(design, 0).bytes();
  }

  /** The high four bits of the trailer's flags, which tell the layout. */
  public int mark() {
    return sensors == 0 ? PLAIN_MARK : PRESENCE_MARK;
  }

  public int presenceBytes() {
    return (sensors + 7) / 8;
  }

  public int trailerBytes() {
    return presenceBytes() + FIELD_BYTES;
  }

  /** The length of a packet. */
  public int bytes() {
    return ((registerBits + 7) / 8 + trailerBytes() + beatBytes - 1) / beatBytes * beatBytes;
  }

  public byte[] write(Register register, long frame, long part) {
    int flags =
        (register.last() ? 1 : 0)
            | (register.overflow() ? 2 : 0)
            | (register.dropped() ? 4 : 0)
            | (part == 0 ? 8 : 0);
    int fields =
        mark() << 4
            | flags
            | (int) (part % PART_NUMBERS) << 8
            | (int) (frame % FRAME_NUMBERS) << 16;
    byte[] packet = Arrays.copyOf(BitSet.valueOf(register.bits()).toByteArray(), bytes());
    int start = bytes() - trailerBytes();
    for (int i = 0; i < presenceBytes(); i++) {
      packet[start + i] = (byte) (register.present(sensors).mask() >>> (8 * i));
    }
    ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes() - FIELD_BYTES, fields);
    packet[bytes() - 1] = (byte) (crc(packet, start) ^ salt);
    return packet;
  }

  /** The packet that ends before {@code bytes[end]}, if a sound trailer is there. */
  public Optional<Packet> read(byte[] bytes, int end) {
    int start = end - trailerBytes();
    if ((bytes[end - FIELD_BYTES] & 0xff) >>> 4 != mark()
        || (bytes[end - 1] & 0xff) != (crc(bytes, start) ^ salt)) {
      return Optional.empty();
    }
    int fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(end - FIELD_BYTES);
    BitSet payload =
        BitSet.valueOf(ByteBuffer.wrap(bytes, end - bytes(), bytes() - trailerBytes()))
            .get(0, registerBits);
    boolean closing = (fields & 6) == 6;
    Register register =
        new Register(
            Bits.of(payload, registerBits),
            (fields & 1) != 0,
            (fields & 2) != 0 && !closing,
            (fields & 4) != 0);
    if (sensors > 0) {
      BitSet present = BitSet.valueOf(ByteBuffer.wrap(bytes, start, presenceBytes()));
      register = register.withPresent(SensorSet.of(present), sensors);
    }
    return Optional.of(
        new Packet(
            register, (fields & 8) != 0, (fields >>> 8) % PART_NUMBERS, fields >>> 16, closing));
  }

  /** The bits of the trailer that the CRC covers: all before it. */
  public int checkedBits() {
    return 8 * (trailerBytes() - 1);
  }

  /** For each bit of the CRC, the checked bits whose parity it is. */
  public List<long[]> crcMasks() {
    List<BitSet> masks = Stream.generate(BitSet::new).limit(8).toList();
    for (int i = 0; i < checkedBits(); i++) {
      byte[] alone = new byte[trailerBytes()];
      alone[i / 8] = (byte) (1 << (i % 8));
      for (int bit = 0; bit < 8; bit++) {
        masks.get(bit).set(i, (crc(alone, 0) >> bit & 1) != 0);
      }
    }
    return masks.stream().map(mask -> Bits.of(mask, checkedBits())).toList();
  }

  /** CRC-8 of the trailer that starts here, from zero, each byte most significant bit first. */
  private int crc(byte[] bytes, int start) {
    int crc = 0;
    for (int i = 0; i < checkedBits(); i++) {
      crc = (i % 8 == 0 ? crc ^ (bytes[start + i / 8] & 0xff) : crc) << 1;
      crc ^= (crc >> 8) * POLYNOMIAL;
    }
    return crc;
  }
}
