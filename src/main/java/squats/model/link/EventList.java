package squats.model.link;

import squats.model.design.Design;
import squats.util.Bits;

/**
 * The alternative that every result is set beside: a list with each event's place and code.
 *
 * @param places the samples of all sensors in a frame
 */
public record EventList(long places, int codeBits) {
  public static EventList of(Design design) {
    return new EventList(
        (long) design.network().sensors() * design.frame().samples(), design.adc().codeBits());
  }

  public int placeBits() {
    return Bits.width(places - 1);
  }

  /** One entry of a list whose length is fixed. */
  public int entryBits() {
    return placeBits() + codeBits;
  }

  /** One entry of a stream, with the bit that tells it from the end of a frame. */
  public int streamedEntryBits() {
    return entryBits() + 1;
  }

  /** A whole stream: the entries, and one bit to end each frame. */
  public long streamBits(long frames, long events) {
    return events * streamedEntryBits() + frames;
  }
}
