package squats.stages;

import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;

/**
 * The run-time threshold: a code that is no further than a port says becomes the baseline. Where
 * peaks are kept, {@link PeakStage} has the port instead: cutting off a wobbling tail would make
 * peaks of it. So has {@link WaveformStage}, which keeps quiet codes as they are.
 */
public record ThresholdStage(Adc adc) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(20, Key.THRESHOLD_PORT);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      return settings.flag(Key.THRESHOLD_PORT) && !pulses.peaks() && !pulses.waveform()
          ? Optional.of(new ThresholdStage(adc))
          : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "threshold";
  }

  @Override
  public String summary() {
    return "the port threshold can raise the threshold";
  }

  @Override
  public int latency() {
    return 1;
  }

  @Override
  public Optional<Control> control() {
    return Optional.of(port(adc));
  }

  static Control port(Adc adc) {
    return new Control(
        "threshold",
        adc.codeBits(),
        "with a sample: codes this close to the baseline are no events");
  }

  @Override
  public boolean passive() {
    return true;
  }

  @Override
  public Step start() {
    int zero = adc.zero();
    return (codes, count, threshold) -> {
      for (int i = 0; threshold > 0 && i < count; i++) {
        codes[i] = Math.abs(codes[i] - zero) > threshold ? codes[i] : zero;
      }
    };
  }

  @Override
  public void count(Bill bill) {
    bill.arithmetic(4 * adc.codeBits()).state(3L + adc.codeBits());
  }
}
