package squats.stages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import squats.model.design.Adc;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.Measures;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.stage.Bill;
import squats.model.stage.Levels;
import squats.model.stage.Stage;
import squats.model.stage.StageKind;
import squats.util.Bits;
import squats.util.Names;

/**
 * Keeps one event for each pulse, at its extreme. If it is {@code ported}, a port can raise its
 * threshold.
 */
public record PeakStage(Pulses pulses, Adc adc, Intake intake, boolean tagged, boolean ported)
    implements Stage {
  private static final int LONGEST_LINE = 32;

  /** Its entry in the registry. */
  public static final class Entry extends StageKind {
    public Entry() {
      super(40, Key.KEEP, Key.WINDOW, Key.MEASURE);
    }

    @Override
    protected Optional<Stage> of(Settings settings, Adc adc) {
      Pulses pulses = Pulses.of(settings);
      Intake intake = Intake.of(settings);
      return pulses.peaks()
          ? Optional.of(
              new PeakStage(
                  intake.controlled() ? pulses.twoSided() : pulses,
                  adc,
                  intake,
                  settings.flag(Key.FRAME_SYNC),
                  settings.flag(Key.THRESHOLD_PORT)))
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
    return (variable() ? 5 : 4) + (measured() ? 2 : 0);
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
    return Bits.width((window() + 1L) * intake.channels());
  }

  /** Whether a threshold comes with each sample. */
  public boolean variable() {
    return ported || intake.levelsVary();
  }

  /** Whether the window's samples wait in a ring, which is in block RAM when it is long. */
  public boolean ringed() {
    return intake.sequenced() || pulses.window() > LONGEST_LINE;
  }

  @Override
  public Sort sort() {
    return Sort.QUEUED;
  }

  @Override
  public List<Levels.Level> levels() {
    return StageLevels.toCompare(intake);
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
    return measured()
        ? List.of("rtl/ring", "stages/peaks/meter")
        : ringed() ? List.of("rtl/ring") : List.of();
  }

  @Override
  public Step start(Levels levels) {
    PeakFinder finder = new PeakFinder(pulses.window(), adc.eventCodes());
    Step step =
        measured() ? new PulseMeter(finder, window(), adc.eventCodes(), measures()) : finder;
    return intake.parallel() || intake.levelsVary()
        ? new PeakFeed(step, adc.eventCodes(), intake, levels)
        : step;
  }

  @Override
  public void count(Bill bill, int tagBits) {
    int code = adc.codeBits();
    int waiting = code + tagBits;
    boolean both = pulses.above() && pulses.below();
    bill.fixed("control", 10)
        .logic("code", 5 * code)
        .logic("window", 1.5 * pulses.window())
        .logic("both", both ? 2 * code : 0)
        .logic("below", pulses.below() ? code : 0)
        .logic("zeros", intake.zerosVary() ? (both ? 3 : 2) * code : 0)
        .logic("channels", intake.multiplexed() ? code : 0)
        .logic("tag", tagBits)
        .offset(code, intake.zerosVary() ? 0 : adc.zero())
        .logic(
            "mirror",
            pulses.below() && !intake.zerosVary()
                ? code - Integer.numberOfTrailingZeros(adc.zero() | 1 << code)
                : 0)
        .state(7L * code + 4);
    long dip = adc.eventCodes().reach();
    if (variable()) {
      bill.logic("threshold", 2 * code)
          .logic("least", dip > 0 ? code : 0)
          .below(code, dip)
          .state(3L * code);
    } else {
      bill.offset(code, dip + 1).offset(code, dip + 1);
    }
    bill.ring(intake.channels(), code + 2 * pulses.window() + 4);
    if (ringed()) {
      bill.state(code + 1L).ring(pulses.window() * intake.channels(), waiting);
    } else {
      bill.state(pulses.window()).shiftRegister(pulses.window() + 1, waiting);
    }
    if (measured()) {
      bill.logic("rails", code / 2.0).state(3L * code + 6).ring(intake.channels(), waiting);
      countMeter(bill.of("meter"));
    }
  }

  private void countMeter(Bill bill) {
    int code = adc.codeBits();
    Measures measures = measures();
    int area = measures.areaBits() > 0 ? measures.areaBits() + 1 : 0;
    int width = measures.widthBits() > 0 ? measures.widthBits() + 1 : 0;
    int share = area + width + (measures.flagBits() > 0 ? 2 : 0);
    // Synthesis does not see that a field is unused while it goes round through a memory.
    int kept =
        intake.channels() > Bill.LONGEST_SHIFT_REGISTER
            ? measures.sumBits() + measures.countBits() + 4
            : share;
    bill.fixed("control", 15)
        .logic("area", 7 * area)
        .logic("width", 6 * width)
        .logic("unused", 5 * (kept - share))
        .logic("flags", 4 * measures.flagBits())
        .logic("size", 2 * code)
        .logic("place", 3 * placeBits())
        .state(share + 4L * placeBits() + 2);
    bill.ring(intake.channels(), 3 * kept + code + placeBits() + 6);
    bill.memory(1L << placeBits(), measures.bits(), Bill.Style.BLOCK);
  }
}
