package squats.analysis.trials;

import squats.io.recording.KeptCodes;
import squats.io.recording.Signal;
import squats.model.adc.Comparators;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Key;
import squats.model.design.Marks;
import squats.model.design.Settings;

/** Counts the samples on which a flawed converter differs from the ideal one. */
public final class ConverterErrors {
  private final EventCodes codes;
  private long events;
  private long missed;
  private long falseEvents;
  private long shifted;

  ConverterErrors(Adc adc) {
    codes = adc.eventCodes();
  }

  /** The counts over a recording, after tracking and polarity, and before any peaks are picked. */
  public static ConverterErrors in(
      Signal signal, long samples, Design design, Comparators comparators) {
    ConverterErrors counts = new ConverterErrors(design.adc());
    Settings everySample =
        design.settings().without(Key.KEEP).without(Key.WINDOW).without(Key.MEASURE);
    try (KeptCodes ideal = new KeptCodes(everySample, Comparators.IDEAL, signal);
        KeptCodes real = new KeptCodes(everySample, comparators, signal)) {
      for (long n = 0; n < samples; n++) {
        long[] wanted = ideal.next();
        long[] got = real.next();
        for (int m = 0; m < got.length; m++) {
          Adc own = design.converter(m);
          counts.add(
              own.swapped(Marks.code(wanted[m]), design.adc().zero()),
              own.swapped(Marks.code(got[m]), design.adc().zero()));
        }
      }
    }
    return counts;
  }

  void add(int ideal, int real) {
    if (codes.contains(ideal)) {
      events++;
      missed += codes.contains(real) ? 0 : 1;
      shifted += codes.contains(real) && real != ideal ? 1 : 0;
    } else {
      falseEvents += codes.contains(real) ? 1 : 0;
    }
  }

  void add(ConverterErrors other) {
    events += other.events;
    missed += other.missed;
    falseEvents += other.falseEvents;
    shifted += other.shifted;
  }

  /** The events of the ideal converter. */
  public long events() {
    return events;
  }

  public long missed() {
    return missed;
  }

  public long falseEvents() {
    return falseEvents;
  }

  /** The events that both converters have, with different codes. */
  public long shifted() {
    return shifted;
  }
}
