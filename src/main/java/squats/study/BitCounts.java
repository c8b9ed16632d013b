package squats.study;

import squats.codebook.Bits;
import squats.design.Design;
import squats.encoder.Model;
import squats.encoder.Packets;

/**
 * The bits that a signal takes in three forms. The event list is the plain one: sensor, index and
 * code of each event, and one more bit for each event and each frame to say where the frame ends.
 */
public record BitCounts(long registers, long raw, long eventList) {
  /** For {@code samples} samples of all sensors together. A narrow output counts whole packets. */
  public static BitCounts of(Model model, long samples, long frames, long registers, long events) {
    Design design = model.design();
    return new BitCounts(
        registers * (design.rtl().outputBits() > 0 ? 8L * Packets.of(model).bytes() : model.bits()),
        samples * design.adc().codeBits(),
        events * (entryBits(design) + 1) + frames);
  }

  /** The bits of one entry of an event list. */
  public static int entryBits(Design design) {
    return Bits.width(design.network().sensors() - 1)
        + Bits.width(design.frame().samples() - 1)
        + design.adc().codeBits();
  }
}
