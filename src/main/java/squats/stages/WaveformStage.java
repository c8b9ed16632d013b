package squats.stages;

import java.util.List;
import java.util.Optional;
import squats.model.design.Adc;
import squats.model.design.EventCodes;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.Marks;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Levels;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;
import squats.util.Bits;
import squats.util.Names;

/**
 * Marks each sample that is past the threshold or near such a one, and leaves its code as it is. If
 * it is {@code ported}, a port can raise the threshold.
 */
public record WaveformStage(Pulses pulses, Adc adc, Intake intake, boolean tagged, boolean ported)
    implements Stage {

  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(50, Key.BEFORE, Key.AFTER);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      return pulses.waveform()
          ? Optional.of(
              new WaveformStage(
                  pulses,
                  adc,
                  Intake.of(settings),
                  settings.flag(Key.FRAME_SYNC),
                  settings.flag(Key.THRESHOLD_PORT)))
          : Optional.empty();
    }
  }

  @Override
  public String name() {
    return "waveform";
  }

  @Override
  public String summary() {
    return Names.format(
            "%s before and %d after each one %s the threshold are kept too",
            Names.count(pulses.before(), "sample"),
            pulses.after(),
            pulses.above() == pulses.below() ? "past" : pulses.above() ? "above" : "below")
        + (ported ? "; the port threshold can raise the threshold" : "");
  }

  @Override
  public int latency() {
    return 2;
  }

  /** Whole beats. */
  @Override
  public int window() {
    return (pulses.before() + intake.lanes() - 1) / intake.lanes() * intake.lanes();
  }

  /** The samples that a mark waits because of those whole beats. */
  public int lag() {
    return window() - pulses.before();
  }

  @Override
  public Sort sort() {
    return Sort.WIDE;
  }

  @Override
  public List<Levels.Level> levels() {
    return intake.controlled()
        ? StageLevels.withZero(intake, Levels.Level.THRESHOLD, Levels.Level.SIDES)
        : StageLevels.toCompare(intake);
  }

  @Override
  public int markBits() {
    return 1;
  }

  @Override
  public Optional<Control> control() {
    return ported ? Optional.of(ThresholdStage.port(adc)) : Optional.empty();
  }

  @Override
  public void check(Settings settings) {
    if (pulses.above() != pulses.below()) {
      new PolarityStage(pulses.above(), adc, intake).check(settings);
    }
  }

  /** The further samples that are marked after one that is past the threshold. */
  public int span() {
    return pulses.before() + pulses.after();
  }

  @Override
  public List<String> parts() {
    return List.of("rtl/ring");
  }

  @Override
  public Step start(Levels levels) {
    EventCodes events = adc.eventCodes();
    long[] line = new long[window() + 1];
    return new Step() {
      private int place;
      private int left;
      private int recent;

      @Override
      public void push(long[] codes, int count, int port) {
        int threshold = intake.levelsVary() ? levels.threshold() : port;
        for (int i = 0; i < count; i++) {
          int height = (int) codes[i] - events.zero();
          boolean past =
              events.contains((int) codes[i])
                  && levels.passes(height)
                  && Math.abs(height) > threshold;
          recent = recent << 1 | (past ? 1 : 0);
          boolean loud = (recent >> lag() & 1) != 0;
          line[place] = codes[i];
          place = place == window() ? 0 : place + 1;
          codes[i] = loud || left > 0 ? line[place] | Marks.KEPT : events.zero();
          left = loud ? span() : Math.max(0, left - 1);
        }
      }
    };
  }

  @Override
  public void count(Bill bill, int tagBits) {
    int code = adc.codeBits();
    int lanes = intake.lanes();
    int left = Bits.width(span());
    EventCodes events = adc.eventCodes();
    int sides = intake.controlled() || pulses.above() == pulses.below() ? 2 : 1;
    if (ported || intake.levelsVary()) {
      bill.logic("room", 1.5 * lanes * sides * code).logic("shared", sides * code);
      bill.logic("zeros", intake.zerosVary() ? sides * code : 0);
      bill.logic(
          "zero",
          intake.zerosVary()
              ? 0
              : lanes
                  * sides
                  * Math.max(0, code - Integer.numberOfTrailingZeros(adc.zero()))
                  / 2.0);
    }
    for (int lane = 0; lane < lanes && !intake.levelsVary(); lane++) {
      bill.below(code, pulses.below() ? events.quietLow() : 0);
      bill.above(
          code, pulses.above() && events.quietHigh() < events.top() ? events.quietHigh() : -1);
    }
    bill.fixed("control", 4).logic("left", 2 * left).logic("lane", 2 * (lanes - 1));
    bill.logic("lane-left", (lanes - 1) * left);
    bill.state(lanes * (2L * code + 2) + lag()).ring(intake.channels(), left);
    bill.ring(window() / lanes * intake.channels(), lanes * code + tagBits);
  }
}
