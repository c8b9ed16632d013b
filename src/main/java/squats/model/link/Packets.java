package squats.model.link;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.encode.SensorSet;
import squats.util.Bits;

/**
 * The byte framing of a narrow output. A packet is any time and one register or several, least
 * significant byte first, then zeros up to a whole number of beats, then a trailer that lets a
 * reader find its place without {@code tlast}, then any {@link ErrorCorrectingCode}. Captures are
 * kept on disk, so this layout is frozen; {@code docs/hardware/output.md} shows it.
 */
public final class Packets {
  public static final int FRAME_NUMBERS = 1 << 16;
  private static final int PART_NUMBERS = 1 << 8;

  private static final int PLAIN_MARK = 0xa;
  private static final int PRESENCE_MARK = 0xb;
  private static final int POLYNOMIAL = 0x107;

  private final PacketSize size;
  private final int bytes;

  private final int salt;
  private final Optional<ErrorCorrectingCode> ecc;

  /**
   * Registers with their frame's number and their packet's place in the frame, both cut to their
   * fields.
   *
   * @param closing whether it ends in the marker with which a two-clock core ends a run after a
   *     reset
   * @param corrected the flipped bits that its check bits have corrected
   */
  public record Packet(
      List<Register> registers,
      boolean first,
      int part,
      int frame,
      boolean closing,
      int corrected) {
    /** The last, which has the marks. */
    public Register register() {
      return registers.get(registers.size() - 1);
    }
  }

  /** For a narrow output. The fingerprint makes another design's packets fail their checks. */
  public Packets(RegisterStream stream) {
    this(PacketSize.of(stream), stream.fingerprint(), stream.rtl().stamped());
  }

  /**
   * A stamp can fit in a packet's padding, so with one the check bits start from another remainder.
   */
  public Packets(PacketSize size, String fingerprint, boolean stamped) {
    this.size = size;
    bytes = size.bytes();
    salt = Integer.parseInt(fingerprint.substring(0, 2), 16);
    ecc =
        size.hasEcc()
            ? Optional.of(
                new ErrorCorrectingCode(
                    size.bodyBytes(),
                    size.corrects(),
                    Long.parseUnsignedLong(fingerprint, 16) ^ (stamped ? -1L : 0)))
            : Optional.empty();
  }

  public PacketSize size() {
    return size;
  }

  /** The length of a packet. */
  public int bytes() {
    return bytes;
  }

  /** The byte that the trailer's CRC is XORed with. */
  public int salt() {
    return salt;
  }

  public Optional<ErrorCorrectingCode> ecc() {
    return ecc;
  }

  /** The high four bits of the trailer's flags, which tell whether it names sensors. */
  public int mark() {
    return size.sensors() == 0 ? PLAIN_MARK : PRESENCE_MARK;
  }

  /** A frame's registers, cut into those of each packet. */
  public List<List<Register>> split(List<Register> frame) {
    return IntStream.iterate(0, from -> from < frame.size(), from -> from + size.slots())
        .mapToObj(from -> frame.subList(from, Math.min(frame.size(), from + size.slots())))
        .toList();
  }

  public byte[] write(Register register, long frame, long part) {
    return write(List.of(register), frame, part);
  }

  /** The packet of some registers in a row. */
  public byte[] write(List<Register> registers, long frame, long part) {
    Register register = registers.get(registers.size() - 1);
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
    byte[] packet = new byte[bytes];
    for (int i = 0; i < size.timeBytes(); i++) {
      packet[size.timeStart() + i] = (byte) (register.time() >>> (8 * i));
    }
    for (int n = 0; n < registers.size(); n++) {
      ByteBuffer.wrap(packet)
          .put(size.slotStart(n), BitSet.valueOf(registers.get(n).bits()).toByteArray());
    }
    int end = size.bodyBytes();
    int start = end - size.trailerBytes();
    if (size.slots() > 1) {
      packet[start - 1] = (byte) registers.size();
    }
    for (int i = 0; i < size.presenceBytes(); i++) {
      packet[start + i] = (byte) (register.present(size.sensors()).mask() >>> (8 * i));
    }
    ByteBuffer.wrap(packet)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(end - PacketSize.FIELD_BYTES, fields);
    // The check bits do the CRC's job, so that byte can also hold more of the part's number.
    packet[end - 1] =
        (byte) (crc(packet, start) ^ salt ^ (size.hasEcc() ? part / PART_NUMBERS : 0));
    ecc.ifPresent(checks -> checks.close(packet));
    return packet;
  }

  /**
   * The packet that ends before {@code bytes[end]}, if its trailer and any check bits are valid.
   */
  public Optional<Packet> read(byte[] from, int end) {
    return ecc.isEmpty()
        ? readBody(from, end, 0)
        : ecc.get()
            .open(from, end - bytes)
            .flatMap(opened -> readBody(opened.body(), size.bodyBytes(), opened.corrected()));
  }

  /**
   * Whether the packet that ends there has a valid trailer before any correction. It is quick to
   * tell.
   */
  public boolean hasIntactTrailer(byte[] from, int end) {
    int bodyEnd = end - bytes + size.bodyBytes();
    return (from[bodyEnd - PacketSize.FIELD_BYTES] & 0xff) >>> 4 == mark()
        && (from[bodyEnd - 1] & 0xff) == (crc(from, bodyEnd - size.trailerBytes()) ^ salt);
  }

  /** The bits of the trailer that its CRC covers: all before it. */
  public int checkedBits() {
    return 8 * (size.trailerBytes() - 1);
  }

  /** For each bit of that CRC, the checked bits whose parity it is. */
  public List<long[]> crcMasks() {
    List<BitSet> masks = Stream.generate(BitSet::new).limit(8).toList();
    for (int i = 0; i < checkedBits(); i++) {
      byte[] alone = new byte[size.trailerBytes()];
      alone[i / 8] = (byte) (1 << (i % 8));
      for (int bit = 0; bit < 8; bit++) {
        masks.get(bit).set(i, (crc(alone, 0) >> bit & 1) != 0);
      }
    }
    return masks.stream().map(mask -> Bits.of(mask, checkedBits())).toList();
  }

  /** Whether a packet comes straight after another. */
  public boolean follows(Packet packet, Packet before) {
    int parts = size.hasEcc() ? PART_NUMBERS * PART_NUMBERS : PART_NUMBERS;
    return before.register().last()
        ? packet.first
            && packet.part == 0
            && packet.frame == (before.closing ? 0 : (before.frame + 1) % FRAME_NUMBERS)
        : !packet.first && packet.frame == before.frame && packet.part == (before.part + 1) % parts;
  }

  private Optional<Packet> readBody(byte[] from, int end, int corrected) {
    int start = end - size.trailerBytes();
    if ((from[end - PacketSize.FIELD_BYTES] & 0xff) >>> 4 != mark()) {
      return Optional.empty();
    }
    int highPart = (from[end - 1] & 0xff) ^ crc(from, start) ^ salt;
    if (highPart != 0 && !size.hasEcc()) {
      return Optional.empty();
    }
    int fields =
        ByteBuffer.wrap(from).order(ByteOrder.LITTLE_ENDIAN).getInt(end - PacketSize.FIELD_BYTES);
    int body = end - size.bodyBytes();
    boolean closing = (fields & 6) == 6;
    int count = size.slots() > 1 ? from[start - 1] & 0xff : 1;
    if (count == 0 || count > size.slots() || (count < size.slots() && (fields & 1) == 0)) {
      return Optional.empty();
    }
    List<Register> registers = new ArrayList<>(count);
    for (int n = 0; n < count - 1; n++) {
      registers.add(
          new Register(
              field(from, body + size.slotStart(n), size.registerBits()), false, false, false));
    }
    Register register =
        new Register(
            field(from, body + size.slotStart(count - 1), size.registerBits()),
            (fields & 1) != 0,
            (fields & 2) != 0 && !closing,
            (fields & 4) != 0,
            SensorSet.NONE,
            size.timeBytes() == 0
                ? 0
                : field(from, body + size.timeStart(), 8 * size.timeBytes())[0]);
    if (size.sensors() > 0) {
      BitSet present = BitSet.valueOf(ByteBuffer.wrap(from, start, size.presenceBytes()));
      register = register.withPresent(SensorSet.of(present), size.sensors());
    }
    registers.add(register);
    return Optional.of(
        new Packet(
            registers,
            (fields & 8) != 0,
            highPart * PART_NUMBERS + (fields >>> 8) % PART_NUMBERS,
            fields >>> 16,
            closing,
            corrected));
  }

  private static long[] field(byte[] from, int start, int bits) {
    long[] field = new long[Bits.longs(bits)];
    for (int i = 0; 8 * i < bits; i++) {
      field[i / 8] |= (from[start + i] & 0xffL) << (8 * (i % 8));
    }
    field[field.length - 1] &= -1L >>> -bits;
    return field;
  }

  /** CRC-8 of the trailer that starts here, from zero, each byte most significant bit first. */
  private int crc(byte[] from, int start) {
    int crc = 0;
    for (int i = 0; i < checkedBits(); i++) {
      crc = (i % 8 == 0 ? crc ^ (from[start + i / 8] & 0xff) : crc) << 1;
      crc ^= (crc >> 8) * POLYNOMIAL;
    }
    return crc;
  }
}
