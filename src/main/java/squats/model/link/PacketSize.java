package squats.model.link;

import squats.model.design.Design;
import squats.model.design.RtlOptions;
import squats.model.encode.RegisterStream;

/**
 * The lengths of a packet's parts.
 *
 * @param timeBytes those of the time, which comes before one register or after several
 * @param slots the registers that it has room for. Several each take whole beats, and are counted
 *     in a byte before the trailer
 * @param sensors the sensors whose presence starts the trailer; 0 for none
 * @param hasEcc whether check bits follow the trailer
 * @param corrects the flips that those can correct
 */
public record PacketSize(
    int registerBits,
    int timeBytes,
    int slots,
    int beatBytes,
    int sensors,
    boolean hasEcc,
    int corrects) {
  /** The flags, the two numbers and the CRC, with which every trailer ends. */
  static final int FIELD_BYTES = 5;

  /** For a design with a narrow output. */
  public static PacketSize of(Design design) {
    RtlOptions options = design.rtl();
    return new PacketSize(
        design.registerBits(),
        options.stamped() ? RegisterStream.TIME_BITS / 8 : 0,
        options.packetRegisters(),
        options.outputBits() / 8,
        options.presencePort() ? design.network().sensors() : 0,
        design.hasEcc(),
        options.correctFlips());
  }

  /** The same for any stream. */
  public static PacketSize of(RegisterStream stream) {
    return new PacketSize(
        stream.bits(),
        stream.timed() || stream.rtl().stamped() ? RegisterStream.TIME_BITS / 8 : 0,
        stream.rtl().packetRegisters(),
        stream.rtl().outputBits() / 8,
        stream.rtl().presencePort() ? stream.sensors() : 0,
        stream.hasEcc(),
        stream.rtl().correctFlips());
  }

  /**
   * The share of a design's packets with check bits that its link damages past correction; else 0.
   */
  public static double lossRate(Design design) {
    return design.hasEcc()
        ? ErrorCorrectingCode.lossRate(
            of(design).bodyBytes(), design.rtl().correctFlips(), design.linkNoise().worse())
        : 0;
  }

  /** The same packet, with an error-correcting code that corrects this many flips. */
  public PacketSize correcting(int flips) {
    return new PacketSize(registerBits, timeBytes, slots, beatBytes, sensors, true, flips);
  }

  public int presenceBytes() {
    return (sensors + 7) / 8;
  }

  public int trailerBytes() {
    return presenceBytes() + FIELD_BYTES;
  }

  /** The register, zeros and the trailer. */
  public int bodyBytes() {
    return wholeBeats(slots * slotBytes() + timeBytes + (slots > 1 ? 1 : 0) + trailerBytes());
  }

  /** The byte at which the time starts. */
  public int timeStart() {
    return slots > 1 ? slots * slotBytes() : 0;
  }

  /** The same for a register. */
  public int slotStart(int slot) {
    return slots > 1 ? slot * slotBytes() : timeBytes;
  }

  /** What a register takes. */
  public int slotBytes() {
    return slots > 1 ? wholeBeats((registerBits + 7) / 8) : (registerBits + 7) / 8;
  }

  /** The check bits, and zeros up to a whole beat. */
  public int eccBytes() {
    return hasEcc ? wholeBeats((ErrorCorrectingCode.checkBits(bodyBytes(), corrects) + 7) / 8) : 0;
  }

  public int bytes() {
    return bodyBytes() + eccBytes();
  }

  private int wholeBeats(int bytes) {
    return (bytes + beatBytes - 1) / beatBytes * beatBytes;
  }
}
