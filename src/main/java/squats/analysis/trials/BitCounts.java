package squats.analysis.trials;

import squats.model.design.Design;
import squats.model.family.EventList;

/** The bits that a signal takes in three forms. */
public record BitCounts(long registers, long raw, long eventList) {
  /** For {@code samples} samples of all sensors together. The design has sent so many bits. */
  public static BitCounts of(
      Design design, long samples, long emptyFrames, long sent, long events) {
    return new BitCounts(
        sent, samples * design.adc().codeBits(), EventList.of(design).bits(events, emptyFrames));
  }
}
