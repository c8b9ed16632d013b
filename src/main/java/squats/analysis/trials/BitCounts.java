package squats.analysis.trials;

import squats.model.design.Design;
import squats.model.link.EventList;
import squats.model.link.PacketSize;

/** The bits that a signal takes in three forms. */
public record BitCounts(long registers, long raw, long eventList) {
  /** For {@code samples} samples of all sensors together. A narrow output counts whole packets. */
  public static BitCounts of(
      Design design, long samples, long frames, long registers, long events) {
    return new BitCounts(
        registers * PacketSize.bitsOnTheLink(design),
        samples * design.adc().codeBits(),
        EventList.of(design).streamBits(frames, events));
  }
}
