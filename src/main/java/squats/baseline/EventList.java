package squats.baseline;

import java.util.Arrays;
import squats.adc.Quantizer;
import squats.codebook.Bits;
import squats.codebook.SplitMix64;
import squats.design.Adc;

/**
 * The place and code of a frame's first events, in a fixed number of entries. Each bit is sent
 * {@code repeats} times; an unused entry holds the baseline's code.
 */
public record EventList(Adc adc, int entries, int repeats) implements Scheme {
  /** The bits of an entry, for frames of this many samples. */
  public static int entryBits(int samples, Adc adc) {
    return Bits.width(samples - 1) + adc.codeBits();
  }

  @Override
  public double[] transmit(double[] frame, Wire wire, SplitMix64 random) {
    Quantizer quantizer = new Quantizer(adc);
    double[] received = new double[frame.length];
    Arrays.fill(received, adc.baseline());
    int at = -1;
    for (int entry = 0; entry < entries; entry++) {
      at = quantizer.nextEvent(frame, Math.min(frame.length, at + 1), frame.length);
      boolean used = at < frame.length;
      int place = wire.send(used ? at : 0, Bits.width(frame.length - 1), repeats, random);
      int code =
          wire.send(used ? quantizer.code(frame[at]) : adc.zero(), adc.codeBits(), repeats, random);
      if (place < frame.length && code != adc.zero()) {
        received[place] = adc.value(Math.min(adc.levels(), code));
      }
    }
    return received;
  }
}
