package squats.hardware.cost;

import squats.hardware.rtl.OutputStage;
import squats.model.link.ErrorCorrectingCode;
import squats.model.stage.Bill;
import squats.util.Bits;

/**
 * Counts a FIFO and the packets after it.
 *
 * @param bits those of an entry that can ever differ, without its marks
 * @param parts whether packets count a frame's registers; an array's count stays at zero
 */
public record OutputCounts(OutputStage output, int bits, boolean parts) {
  /** The frame number, the marks and the checksum of a packet. */
  private static final int TRAILER_BITS = 28;

  /** Last, overflow and dropped. Few designs can set all three. */
  private static final int MARKS = 3;

  /** Adds them to the counts. */
  public void addTo(Counts counts) {
    if (output.buffered()) {
      fifo(counts.of("fifo"));
    }
    if (output.options().twoClocks()) {
      counts.of("resets").fixed("control", 12).state(18);
      counts
          .of("reset_flush")
          .fixed("control", 8)
          .logic("cut", output.cutsFrames() ? 6 : 0)
          .logic("bit", output.framed() ? 0 : bits)
          .state(output.cutsFrames() ? 5 : 3);
    }
    if (output.framed()) {
      int part = parts ? output.partBits() : 0;
      Bill packer =
          counts
              .of("packer")
              .fixed("trailer", 45)
              .logic("part", 2 * part)
              .logic("presence", 2 * output.presenceBits())
              .state(17L + part);
      if (output.slots() > 1) {
        slots(packer);
      } else if (output.buffered()) {
        copy(packer, bits + TRAILER_BITS + part);
      } else {
        choice(packer, bits + TRAILER_BITS + part);
      }
    }
    if (output.hasEcc()) {
      checkBits(counts.of("ecc_encoder"));
    }
  }

  private void fifo(Bill bill) {
    int pointer = output.fifoAddressBits() + 1;
    bill.fixed("control", 8).logic("pointer", 3 * pointer).state(3 + 2L * pointer);
    bill.logic(output.fifoInRam() ? "cleared-for-ram" : "cleared", bits);
    // Yosys keeps a block RAM's constant bits.
    bill.memory(
        output.options().fifoDepth(),
        output.fifoInRam() ? output.carriedBits() + MARKS : bits + MARKS - 1,
        output.fifoInRam() ? Bill.Style.BLOCK : Bill.Style.FLIP_FLOPS);
    if (output.options().twoClocks()) {
      // A Gray pointer's top bit is the binary one's.
      bill.logic("gray", 3 * pointer).state(6L * pointer - 2);
    }
  }

  private void slots(Bill bill) {
    int most = Math.max(output.slotBeats(), output.tailBeats());
    int counters = 2 * Bits.width(output.slots()) + Bits.width(most);
    int shifted = most * output.beatBits();
    int tail =
        TRAILER_BITS
            + output.timeBits()
            + Bits.width(output.slots())
            + (parts ? output.partBits() : 0);
    int data = bits - output.timeBits();
    bill.fixed("slots", 20)
        .logic("slot-counter", 1.5 * counters)
        .logic("slot-data", data)
        .logic("slot-tail", tail)
        .logic("slot-both", Math.min(data, tail) / 2.0)
        .logic("slot-shift", (shifted - output.beatBits()) / 4.0)
        .logic("slot-flush", output.options().twoClocks() ? bits / 4.0 : 0)
        .state(counters + 8L)
        .stored((long) shifted + output.timeBits());
  }

  /** Behind a FIFO, a packet is copied, and each bit below its top beat is loaded or shifted. */
  private void copy(Bill bill, int fields) {
    int beats = output.bodyBeats();
    int counter = beats > 1 ? Bits.width(beats - 1) + 2 : 0;
    int all = beats * output.beatBits();
    int shifted = all - output.beatBits();
    bill.logic("copy-counter", 2 * counter)
        .logic("loaded", (double) fields * shifted / all)
        .logic("shifted", shifted / 4.0)
        .logic("flushed", output.options().twoClocks() ? bits / 4.0 : 0)
        .state(counter + 1L)
        .stored((beats > 1 ? all : fields) + 3L + output.presenceBits());
  }

  /** Without one, a multiplexer picks the beat. */
  private void choice(Bill bill, int fields) {
    int beats = output.bodyBeats();
    int counter = Bits.width(beats - 1);
    bill.logic("beat-counter", 2 * counter).state(counter);
    Bill last = output.hasEcc() ? bill.of("ecc_encoder") : bill;
    last.gates(
        "packer.choice", output.beatBits(), beats > 1 ? 1 + 2.0 * fields / output.beatBits() : 0);
    last.logic("packer.beats", beats > 1 ? beats * output.beatBits() / 8.0 : 0);
  }

  /** A beat joins each bit of the remainder by a parity of half its bits, and those share parts. */
  private void checkBits(Bill bill) {
    int remainder =
        ErrorCorrectingCode.checkBits(output.packet().bodyBytes(), output.packet().corrects());
    int counter = Bits.width(output.beats() - 1);
    int beat = output.beatBits();
    bill.logic("remainder", remainder)
        .logic("parity", remainder * (beat - 8) / 8.0)
        .logic("shared", 2 * beat * -Math.expm1(-remainder / 32.0))
        .logic("beat", 2 * beat)
        .logic("counter", 2 * counter + 4)
        .state(remainder + counter + 2L)
        .stored(1L + output.userBits() + output.presenceBits());
  }
}
