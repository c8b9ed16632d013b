package squats.hardware.rtl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import squats.model.design.ModuleName;
import squats.model.design.RtlOptions;
import squats.model.link.PacketSize;
import squats.util.Bits;

/**
 * What follows a core, a network's last relay or an array's wires: a FIFO, packets, both or
 * nothing.
 *
 * @param dataBits those of a register
 * @param timeBits those of the time that travels with it; 0 for none
 * @param presenceBits the width of {@code m_presence}; 0 without that port
 * @param longFrames whether a frame can have several registers
 * @param userBits the flags in {@code m_axis_tuser}
 * @param hasEcc whether check bits follow each packet
 */
public record OutputStage(
    RtlOptions options,
    int dataBits,
    int timeBits,
    int presenceBits,
    boolean longFrames,
    int userBits,
    boolean hasEcc) {
  /** A register with its time. */
  public int bits() {
    return dataBits + timeBits;
  }

  /** Its ports, from what a whole register, the last beat and the flags mean. */
  public List<Port> ports(String register, String last, String flags) {
    List<Port> ports = new ArrayList<>();
    if (options.twoClocks()) {
      ports.add(Port.in("m_aclk", "the output's clock"));
      ports.add(Port.in("m_aresetn", "the output's reset, active low"));
    }
    ports.addAll(
        framed()
            ? Port.stream(
                beatBits(), "a beat of a packet, least significant first", last, userBits, flags)
            : Port.stream(beatBits(), register, last, userBits + timeBits, flags));
    ports.addAll(presencePort());
    return ports;
  }

  /** That port, if there is one. */
  public List<Port> presencePort() {
    String meaning = "with each beat: the sensors that are in the register";
    return presenceBits == 0
        ? List.of()
        : List.of(Port.out(ModuleName.PRESENCE, presenceBits, meaning));
  }

  /** Adds the modules of the FIFO and the packets. */
  public Parts addTo(Parts parts) {
    return parts
        .addIf(buffered(), "rtl/fifo")
        .addIf(options.twoClocks(), "rtl/resets", "rtl/reset_flush")
        .addIf(framed(), packer())
        .addIf(hasEcc, "rtl/ecc_encoder");
  }

  /** Whether the FIFO says how full it is, for a control register. */
  public boolean leveled() {
    return options.controlled();
  }

  /** The registers that one packet has room for. */
  public int slots() {
    return options.packetRegisters();
  }

  /** The template of the module that makes packets. */
  private String packer() {
    return slots() > 1 ? "rtl/slots/packer" : "rtl/packer";
  }

  /** The beats of each register but a packet's last. */
  public int slotBeats() {
    return slots() > 1 ? 8 * packet().slotBytes() / beatBits() : beats();
  }

  /** Where a packet has several slots, the beats after those and before the check bits. */
  public int tailBeats() {
    return bodyBeats() - slots() * slotBeats();
  }

  /** Whether a FIFO takes the registers, and drops frames when it is full. */
  public boolean buffered() {
    return options.fifoDepth() > 0;
  }

  /** Whether registers leave as packets of narrow beats. */
  public boolean framed() {
    return options.outputBits() > 0;
  }

  public boolean present() {
    return buffered() || framed();
  }

  /** The width of the top module's {@code m_axis_tdata}. */
  public int beatBits() {
    return framed() ? options.outputBits() : (dataBits + 7) / 8 * 8;
  }

  /** The beats of a register, or of a whole packet. */
  public int beats() {
    return framed() ? 8 * packet().bytes() / beatBits() : 1;
  }

  /** Those of them that come before any check bits. */
  public int bodyBeats() {
    return framed() ? 8 * packet().bodyBytes() / beatBits() : 1;
  }

  /** For a narrow output. */
  public PacketSize packet() {
    return new PacketSize(
        dataBits,
        timeBits / 8,
        slots(),
        beatBits() / 8,
        presenceBits,
        hasEcc,
        options.correctFlips());
  }

  /** What relays and the FIFO carry of a register: its bits, and above them any presence. */
  public int carriedBits() {
    return bits() + presenceBits;
  }

  public int fifoAddressBits() {
    return Bits.width(options.fifoDepth() - 1);
  }

  /** Whether the FIFO is in block RAM; a short one is in flip-flops. */
  public boolean fifoInRam() {
    return options.fifoDepth() >= 8;
  }

  /**
   * Whether a frame that {@code m_aresetn} interrupts must be marked. A packet needs no mark, as
   * its trailer gives its place in the frame.
   */
  public boolean cutsFrames() {
    return options.twoClocks() && !framed() && longFrames;
  }

  /** The clocks that it adds, with an empty FIFO and equal clocks. */
  public int latency() {
    return !buffered() ? (slots() > 1 ? 1 : 0) : (options.twoClocks() ? 5 : 2) + (framed() ? 1 : 0);
  }

  /** The width of the packets' count of a frame's registers. */
  public int partBits() {
    return hasEcc && longFrames ? 16 : 8;
  }

  /** Under the names of the C header's macros. */
  public Map<String, Integer> constants() {
    return framed()
        ? Map.of("BEAT_BITS", beatBits(), "PACKET_BYTES", packet().bytes())
        : Map.of("BEAT_BITS", beatBits());
  }
}
