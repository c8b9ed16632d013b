package squats.hardware.rtl;

import squats.model.design.Design;
import squats.model.link.Packets;
import squats.util.Bits;

/** What follows a core, or a network's last relay: a FIFO, packets, both or nothing. */
public record OutputStage(Design design) {
  /** Whether a FIFO takes the registers, and drops frames when it is full. */
  public boolean buffered() {
    return design.rtl().fifoDepth() > 0;
  }

  /** Whether registers leave as packets of narrow beats. */
  public boolean framed() {
    return design.rtl().outputBits() > 0;
  }

  public boolean present() {
    return buffered() || framed();
  }

  /** The width of the top module's {@code m_axis_tdata}. */
  public int beatBits() {
    return framed() ? design.rtl().outputBits() : new Core(design).paddedBits();
  }

  /** The beats that a register takes. */
  public int beats() {
    return framed() ? Packets.bitsOnTheLink(design) / beatBits() : 1;
  }

  /** The width of {@code m_presence}; 0 without that port. */
  public int presenceBits() {
    return design.rtl().presencePort() ? design.network().sensors() : 0;
  }

  /** What relays and the FIFO carry of a register: its bits, and above them any presence. */
  public int carriedBits() {
    return design.registerBits() + presenceBits();
  }

  public int userBits() {
    return buffered() ? 2 : 1;
  }

  public int fifoAddressBits() {
    return Bits.width(design.rtl().fifoDepth() - 1);
  }

  /** Whether the FIFO is in block RAM; a short one is in flip-flops. */
  public boolean fifoInRam() {
    return design.rtl().fifoDepth() >= 8;
  }

  /**
   * Whether a frame that {@code m_aresetn} interrupts must be marked. A packet needs no mark, as
   * its trailer gives its place in the frame.
   */
  public boolean cutsFrames() {
    return design.rtl().twoClocks()
        && !framed()
        && (design.frame().spills() || design.frame().groups() > 1);
  }

  /** The clocks that it adds, with an empty FIFO and equal clocks. */
  public int latency() {
    return !buffered() ? 0 : (design.rtl().twoClocks() ? 5 : 2) + (framed() ? 1 : 0);
  }
}
