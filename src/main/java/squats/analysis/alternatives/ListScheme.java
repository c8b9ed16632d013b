package squats.analysis.alternatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import squats.model.codebook.Events;
import squats.model.decode.FrameDecoder;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.family.EventList;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.util.Bits;
import squats.util.SplitMix64;

/**
 * The first register of a plain list, which has a frame's first events. A list that the receiver
 * discards leaves the frame at the baseline.
 */
public record ListScheme(Model list, Protection protection) implements Scheme {
  /** The list for an evenly stepped converter. */
  public static Model list(Adc adc, int samples, int entries) {
    Settings settings =
        Settings.empty("the event list")
            .with(Key.NAME, "alternative")
            .with(Key.LEVELS, adc.levels())
            .with(Key.RANGE, List.of(adc.low(), adc.high()))
            .with(Key.BASELINE, adc.baseline())
            .with(Key.THRESHOLD, adc.threshold());
    return Models.of(EventList.of(settings, samples, entries).design());
  }

  @Override
  public double[] transmit(double[] frame, BinarySymmetricChannel wire, SplitMix64 random) {
    Design design = list.design();
    List<Register> registers = new ArrayList<>();
    new Encoder(list, 0, registers::add).values(frame, 0, frame.length);
    double[] received = new double[frame.length];
    Arrays.fill(received, design.adc().baseline());
    protection
        .send(BitSet.valueOf(registers.get(0).bits()), list.bits(), wire, random)
        .ifPresent(
            message -> {
              Register arrived = new Register(Bits.of(message, list.bits()), true, false, false);
              for (long event :
                  FrameDecoder.factory(list, Kinds.decoding(design))
                      .get()
                      .decode(0, List.of(arrived))
                      .events()) {
                received[Events.index(event)] = design.adc().value(Events.code(event));
              }
            });
    return received;
  }
}
