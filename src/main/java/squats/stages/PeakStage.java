package squats.stages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Measures;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;
import squats.util.Bits;
import squats.util.Names;

/**
 * Keeps one event for each pulse, at its extreme. If it is {@code ported}, a port can raise its
 * threshold.
 */
public record PeakStage(Pulses pulses, Adc adc, boolean tagged, boolean ported) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(40, Key.KEEP, Key.WINDOW, Key.MEASURE);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      return pulses.peaks()
          ? Optional.of(
              new PeakStage(
                  pulses, adc, settings.flag(Key.FRAME_SYNC), settings.flag(Key.THRESHOLD_PORT)))
          : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "peaks";
  }

  @Override
  public String summary() {
    return "one event at the extreme of each pulse, "
        + Names.count(window(), "sample")
        + " later"
        + (measured()
            ? ", with its "
                + pulses.measures().stream().map(Names::of).collect(Collectors.joining(", "))
            : "")
        + (ported ? "; the port threshold can raise the threshold" : "");
  }

  @Override
  public int latency() {
    return (ported ? 5 : 4) + (measured() ? 2 : 0);
  }

  @Override
  public Optional<Control> control() {
    return ported ? Optional.of(ThresholdStage.port(adc)) : Optional.empty();
  }

  /** Only the sample after a peak's window tells whether its run outlasts that. */
  @Override
  public int window() {
    return pulses.window() + (measured() ? 1 : 0);
  }

  public Measures measures() {
    return Measures.of(pulses, adc);
  }

  public boolean measured() {
    return !pulses.measures().isEmpty();
  }

  /** The width of a place in the memory where measures wait for their peaks. */
  public int placeBits() {
    return Bits.width(window() + 1);
  }

  @Override
  public int markBits() {
    return measures().bits();
  }

  @Override
  public boolean watchesRails() {
    return measured();
  }

  /** The names of the measures, the lowest first. */
  public List<String> fields() {
    return pulses.measures().stream().map(Names::of).toList();
  }

  @Override
  public List<String> parts() {
    return measured() ? List.of("rtl/ring", "stages/peaks/meter") : List.of();
  }

  @Override
  public Step start() {
    PeakFinder finder = new PeakFinder(pulses.window(), adc.eventCodes());
    return measured() ? new PulseMeter(finder, window(), adc.eventCodes(), measures()) : finder;
  }

  @Override
  public void count(Bill bill) {
    int code = adc.codeBits();
    bill.arithmetic(
            (pulses.above() && pulses.below() ? 8.0 : 6.0) * code + 1.2 * pulses.window() + 12)
        .state(8L * code + 3L * pulses.window() + 16)
        .shiftRegister(window() + 1, code + (tagged ? 1 : 0));
    if (measured()) {
      bill.arithmetic(4.5 * markBits() + 2.0 * code + 2.5 * placeBits() + 12)
          .state(3L * markBits() + 5L * code + 3L * placeBits() + 24);
      bill.memory(1L << placeBits(), markBits(), true);
    }
    if (ported) {
      bill.arithmetic(3.0 * code).state(3L * code + 3);
    }
  }
}
