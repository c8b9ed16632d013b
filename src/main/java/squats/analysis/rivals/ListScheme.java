package squats.analysis.rivals;

import java.util.Arrays;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.link.EventList;
import squats.util.SplitMix64;

/**
 * The place and code of a frame's first events, in a fixed number of entries. Each bit is sent
 * {@code repeats} times; an unused entry holds the baseline's code.
 */
public record ListScheme(Adc adc, int entries, int repeats) implements Scheme {

  @Override
  public double[] transmit(double[] frame, Wire wire, SplitMix64 random) {
    EventList list = new EventList(frame.length, adc.codeBits());
    Quantizer quantizer = new Quantizer(adc);
    double[] received = new double[frame.length];
    Arrays.fill(received, adc.baseline());
    int at = -1;
    for (int entry = 0; entry < entries; entry++) {
      at = quantizer.nextEvent(frame, Math.min(frame.length, at + 1), frame.length);
      boolean used = at < frame.length;
      int place = wire.send(used ? at : 0, list.placeBits(), repeats, random);
      int code =
          wire.send(
              used ? quantizer.code(frame[at]) : adc.zero(), list.codeBits(), repeats, random);
      if (place < frame.length && code != adc.zero()) {
        received[place] = adc.value(Math.min(adc.levels(), code));
      }
    }
    return received;
  }
}
