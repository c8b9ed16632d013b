package squats.analysis.alternatives;

import java.util.Arrays;
import java.util.BitSet;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.link.EventList;
import squats.util.Bits;
import squats.util.SplitMix64;

/**
 * The place and code of a frame's first events, in a fixed number of entries. An unused entry holds
 * the baseline's code, and a list that the receiver discards leaves the frame at the baseline.
 */
public record ListScheme(Adc adc, int entries, Protection protection) implements Scheme {

  @Override
  public double[] transmit(double[] frame, BinarySymmetricChannel wire, SplitMix64 random) {
    EventList list = new EventList(frame.length, adc.codeBits());
    double[] received = new double[frame.length];
    Arrays.fill(received, adc.baseline());
    protection
        .send(pack(frame, list), entries * list.entryBits(), wire, random)
        .ifPresent(message -> unpack(message, list, received));
    return received;
  }

  private BitSet pack(double[] frame, EventList list) {
    Quantizer quantizer = new Quantizer(adc);
    BitSet message = new BitSet();
    int at = -1;
    for (int entry = 0; entry < entries; entry++) {
      at = quantizer.nextEvent(frame, Math.min(frame.length, at + 1), frame.length);
      long word =
          at < frame.length
              ? at | (long) quantizer.code(frame[at]) << list.placeBits()
              : (long) adc.zero() << list.placeBits();
      for (int bit = 0; bit < list.entryBits(); bit++) {
        message.set(entry * list.entryBits() + bit, (word >> bit & 1) == 1);
      }
    }
    return message;
  }

  private void unpack(BitSet message, EventList list, double[] frame) {
    for (int entry = 0; entry < entries; entry++) {
      int place = field(message, entry * list.entryBits(), list.placeBits());
      int code = field(message, entry * list.entryBits() + list.placeBits(), list.codeBits());
      if (place < frame.length && code != adc.zero()) {
        frame[place] = adc.value(Math.min(adc.levels(), code));
      }
    }
  }

  private static int field(BitSet message, int from, int bits) {
    return (int) Bits.of(message.get(from, from + bits), Long.SIZE)[0];
  }
}
