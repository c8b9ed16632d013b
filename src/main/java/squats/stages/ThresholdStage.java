package squats.stages;

import java.util.List;
import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Levels;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;

/**
 * The run-time threshold: a code that is no further than a port says becomes the baseline. Where
 * peaks are kept, {@link PeakStage} has the port instead: cutting off a wobbling tail would make
 * peaks of it. So has {@link WaveformStage}, which keeps quiet codes as they are.
 */
public record ThresholdStage(Adc adc, Intake intake) implements Stage {
  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(20, Key.THRESHOLD_PORT);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      Intake intake = Intake.of(settings);
      return (settings.flag(Key.THRESHOLD_PORT) || intake.levelsVary())
              && !pulses.peaks()
              && !pulses.waveform()
          ? Optional.of(new ThresholdStage(adc, intake))
          : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "threshold";
  }

  @Override
  public String summary() {
    return intake.levelsVary()
        ? "each channel has its own threshold"
        : "the port threshold can raise the threshold";
  }

  @Override
  public int latency() {
    return 1;
  }

  @Override
  public Optional<Control> control() {
    return intake.levelsVary() ? Optional.empty() : Optional.of(port(adc));
  }

  @Override
  public Sort sort() {
    return Sort.STATELESS;
  }

  @Override
  public List<Levels.Level> levels() {
    return StageLevels.toCompare(intake);
  }

  static Control port(Adc adc) {
    return new Control(
        "threshold",
        adc.codeBits(),
        "with a sample: codes this close to the baseline are no events");
  }

  @Override
  public boolean passive() {
    return !intake.levelsVary();
  }

  @Override
  public Step start(Levels levels) {
    int zero = adc.zero();
    return (codes, count, port) -> {
      int threshold = intake.levelsVary() ? levels.threshold() : port;
      for (int i = 0; threshold > 0 && i < count; i++) {
        codes[i] = Math.abs(codes[i] - zero) > threshold ? codes[i] : zero;
      }
    };
  }

  @Override
  public void count(Bill bill, int tagBits) {
    int code = adc.codeBits();
    int moved =
        intake.zerosVary() ? 0 : Math.max(0, code - Integer.numberOfTrailingZeros(adc.zero()));
    bill.logic("rooms", 2 * code).logic("shared", (double) code / intake.lanes()).state(2L + code);
    bill.logic("zeros", intake.zerosVary() ? 2 * code : 0)
        .logic("zero", moved)
        .logic("shared-zero", (double) moved / intake.lanes());
    bill.of("after_threshold").logic("choice", code);
  }
}
