package squats.devices.chips;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import squats.model.design.RegisterSum;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.util.Bits;

/** Writes and reads the packets between chips; docs/design/chips.md has the layout. */
public final class ChipPackets {

  /** The bit that only a packet's first byte has. */
  public static final int START = 1 << ChipLayout.BITS_A_BYTE;

  private static final int SEVEN = ChipLayout.BITS_A_BYTE;

  private final ChipLayout layout;
  private final RegisterSum sum;
  private final int groups;
  private final int partBits;
  private final byte[] fingerprint;

  /** A register, the low bits of its frame's number, and its place in that frame. */
  public record Packet(Register register, long frame, int part) {}

  public ChipPackets(Model model) {
    layout = ChipLayout.of(model.design());
    sum = layout.sum();
    partBits = SEVEN * layout.headerBytes() - layout.numberBits();
    groups = model.design().frame().groups();
    fingerprint = HexFormat.of().parseHex(model.fingerprint());
  }

  public long numbers() {
    return layout.numbers();
  }

  public int bytes() {
    return layout.bytes();
  }

  /** The state of CRC-32 after the fingerprint, from which every packet's checksum starts. */
  public long checksumStart() {
    return ~checksum(new byte[0], 0) & 0xffff_ffffL;
  }

  public byte[] write(Register register, long frame, int part) {
    return merge(List.of(register), frame, part);
  }

  /** What a relay sends for these registers. Its counts do not stop at too many. */
  public byte[] merge(List<Register> registers, long frame, int part) {
    byte[] packet = new byte[layout.bytes()];
    Register all =
        new Register(
            new long[Bits.longs(sum.parts() * sum.partBits())],
            false,
            false,
            false,
            SensorSet.all(layout.sensors()),
            0);
    for (Register register : registers) {
      all = all.plus(register, sum);
    }
    put(packet, 0, layout.numberBits(), frame);
    put(packet, layout.numberBits(), partBits, part);
    put(packet, SEVEN * layout.headerBytes(), 1, all.overflow() ? 1 : 0);
    put(
        packet,
        SEVEN * layout.headerBytes() + 1,
        layout.sensors(),
        all.present(layout.sensors()).mask());
    for (int bit = 0; bit < sum.parts() * layout.partSumBits(); bit++) {
      put(
          packet,
          SEVEN * layout.sumsStart() + bit,
          1,
          Bits.get(all.bits(), inRegister(bit)) ? 1 : 0);
    }
    for (int n = 0; n < sum.counts().size(); n++) {
      int at = sum.counts().get(n);
      put(
          packet,
          countAt(n),
          SEVEN * layout.countBytes(),
          registers.stream().mapToLong(r -> Bits.field(r.bits(), at, sum.countBits())).sum());
    }
    packet[0] |= (byte) START;
    put(packet, SEVEN * layout.checkStart(), Integer.SIZE, checksum(packet, layout.checkStart()));
    return packet;
  }

  /** The packet in these bytes, if they are valid. */
  public Optional<Packet> read(byte[] packet) {
    int part = (int) get(packet, layout.numberBits(), partBits);
    if (part >= groups
        || get(packet, SEVEN * layout.checkStart(), SEVEN * ChipLayout.CHECK_BYTES)
            != checksum(packet, layout.checkStart())) {
      return Optional.empty();
    }
    long[] bits = new long[Bits.longs(sum.parts() * sum.partBits())];
    for (int bit = 0; bit < sum.parts() * layout.partSumBits(); bit++) {
      Bits.flip(bits, inRegister(bit), (int) get(packet, SEVEN * layout.sumsStart() + bit, 1));
    }
    for (int n = 0; n < sum.counts().size(); n++) {
      long events = get(packet, countAt(n), SEVEN * layout.countBytes());
      Bits.setField(
          bits, sum.counts().get(n), sum.countBits(), (int) Math.min(events, sum.tooMany()));
    }
    Register register =
        new Register(
            bits, part == groups - 1, get(packet, SEVEN * layout.headerBytes(), 1) == 1, false);
    SensorSet present =
        new SensorSet(get(packet, SEVEN * layout.headerBytes() + 1, layout.sensors()));
    return Optional.of(
        new Packet(
            register.withPresent(present, layout.sensors()),
            get(packet, 0, layout.numberBits()),
            part));
  }

  /** Finds the valid packets in a link's bytes. */
  public final class Receiver {
    private final byte[] packet = new byte[layout.bytes()];
    private int filled;

    /** Takes a byte, and gives the packet that it completes. */
    public Optional<Packet> take(int value) {
      boolean starts = (value & START) != 0;
      if (!starts && filled == 0) {
        return Optional.empty();
      }
      filled = starts ? 0 : filled;
      packet[filled] = (byte) value;
      filled = (filled + 1) % packet.length;
      return filled == 0 ? read(packet) : Optional.empty();
    }
  }

  private int inRegister(int sumBit) {
    return sumBit / layout.partSumBits() * sum.partBits() + sumBit % layout.partSumBits();
  }

  private int countAt(int part) {
    return SEVEN * (layout.countsStart() + part * layout.countBytes());
  }

  private long checksum(byte[] packet, int length) {
    CRC32 crc = new CRC32();
    crc.update(fingerprint);
    crc.update(packet, 0, length);
    return crc.getValue();
  }

  private static void put(byte[] packet, int from, int bits, long value) {
    for (int i = 0; i < bits; i++) {
      packet[(from + i) / SEVEN] |= (byte) ((value >>> i & 1) << ((from + i) % SEVEN));
    }
  }

  private static long get(byte[] packet, int from, int bits) {
    long value = 0;
    for (int i = 0; i < bits; i++) {
      value |= (long) (packet[(from + i) / SEVEN] >> ((from + i) % SEVEN) & 1) << i;
    }
    return value;
  }
}
