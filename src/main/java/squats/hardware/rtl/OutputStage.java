package squats.hardware.rtl;

import squats.model.design.RtlOptions;
import squats.model.link.PacketSize;
import squats.util.Bits;

/**
 * What follows a core, a network's last relay or an array's wires: a FIFO, packets, both or
 * nothing.
 *
 * @param bits those of a register
 * @param presenceBits the width of {@code m_presence}; 0 without that port
 * @param longFrames whether a frame can have several registers
 * @param userBits the flags in {@code m_axis_tuser}
 * @param sealed whether check bits follow each packet
 */
public record OutputStage(
    RtlOptions options,
    int bits,
    int presenceBits,
    boolean longFrames,
    int userBits,
    boolean sealed) {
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
    return framed() ? options.outputBits() : (bits + 7) / 8 * 8;
  }

  /** The beats that a register takes. */
  public int beats() {
    return framed() ? 8 * packet().bytes() / beatBits() : 1;
  }

  /** Those of them that come before any check bits. */
  public int bodyBeats() {
    return framed() ? 8 * packet().bodyBytes() / beatBits() : 1;
  }

  /** For a narrow output. */
  public PacketSize packet() {
    return new PacketSize(bits, beatBits() / 8, presenceBits, sealed, options.correctFlips());
  }

  /** What relays and the FIFO carry of a register: its bits, and above them any presence. */
  public int carriedBits() {
    return bits + presenceBits;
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
    return !buffered() ? 0 : (options.twoClocks() ? 5 : 2) + (framed() ? 1 : 0);
  }

  /** The width of the packets' count of a frame's registers. */
  public int partBits() {
    return sealed && longFrames ? 16 : 8;
  }
}
