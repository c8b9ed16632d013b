package squats.analysis.trials;

import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.EventCodes;
import squats.model.design.Marks;
import squats.util.Json;

/**
 * Sums how a recovered signal differs from its input. The total error is against the input; the
 * in-range error is against the input clipped to the converter's range, which no decoder can beat.
 */
public final class Errors {
  private final Adc adc;
  private final Quantizer quantizer;
  private final EventCodes codes;
  private final int zero;
  private final double resting;
  private final double lowest;
  private final double highest;
  private long samples;
  private long events;
  private long recovered;
  private long falseEvents;
  private long clipped;
  private double total;
  private double inRange;
  private long quiet;
  private double quietSquares;
  private double eventSquares;

  public Errors(Adc adc) {
    this.adc = adc;
    quantizer = new Quantizer(adc);
    codes = adc.eventCodes();
    zero = adc.zero();
    resting = adc.value(zero);
    lowest = adc.value(0);
    highest = adc.value(adc.levels());
  }

  /**
   * Adds a sample, the code that was kept of it, and the one that was recovered, each with any
   * {@link Marks}. It returns whether the sample is an event.
   */
  public boolean add(double value, long code, long recoveredCode) {
    boolean event = Marks.isEvent(code, codes);
    samples++;
    events += event ? 1 : 0;
    if (recoveredCode != zero) {
      if (event && (recoveredCode | Marks.KEPT) == (code | Marks.KEPT)) {
        recovered++;
      } else {
        falseEvents++;
      }
    }
    clipped += (value < lowest || value > highest) && quantizer.clips(value) ? 1 : 0;
    double output = recoveredCode == zero ? resting : adc.value(Marks.code(recoveredCode));
    double limited = Math.max(adc.low(), Math.min(adc.high(), value));
    double square = (value - output) * (value - output);
    total += square;
    inRange += (limited - output) * (limited - output);
    if (event || recoveredCode != zero) {
      eventSquares += square;
    } else {
      quiet++;
      quietSquares += square;
    }
    return event;
  }

  private Errors(Errors like) {
    adc = like.adc;
    quantizer = like.quantizer;
    codes = like.codes;
    zero = like.zero;
    resting = like.resting;
    lowest = like.lowest;
    highest = like.highest;
  }

  /** No samples yet, for the same converter. */
  public Errors blank() {
    return new Errors(this);
  }

  /** Adds samples that lay on the baseline and came back so. */
  public void addQuiet(long count) {
    samples += count;
    // With uneven levels, the baseline's code may stand for another value.
    double squares = (double) count * Math.pow(adc.baseline() - resting, 2);
    total += squares;
    inRange += squares;
    quiet += count;
    quietSquares += squares;
  }

  /** Adds an event that was recovered past the input's end. */
  public void addFalse() {
    falseEvents++;
  }

  /** Adds another part of the same signal. */
  public void add(Errors other) {
    samples += other.samples;
    events += other.events;
    recovered += other.recovered;
    falseEvents += other.falseEvents;
    clipped += other.clipped;
    total += other.total;
    inRange += other.inRange;
    quiet += other.quiet;
    quietSquares += other.quietSquares;
    eventSquares += other.eventSquares;
  }

  public long samples() {
    return samples;
  }

  /** The events in the input. */
  public long events() {
    return events;
  }

  /** The input's events that came back with the right sensor, index and code. */
  public long recovered() {
    return recovered;
  }

  public long missed() {
    return events - recovered;
  }

  public long falseEvents() {
    return falseEvents;
  }

  /** What {@code run} and {@code evaluate} both report. */
  public Json json() {
    return new Json()
        .put("samples", samples())
        .put("clipped_samples", clipped())
        .put("events", events())
        .put("recovered_events", recovered())
        .put("missed_events", missed())
        .put("false_events", falseEvents())
        .put("total_mse", totalMse())
        .put("in_range_mse", inRangeMse())
        .put("total_rms", totalRms())
        .put("event_rms", eventRms())
        .put("quiet_rms", quietRms());
  }

  public long clipped() {
    return clipped;
  }

  public double totalSquaredError() {
    return total;
  }

  public double inRangeSquaredError() {
    return inRange;
  }

  public double totalMse() {
    return total / Math.max(1, samples);
  }

  public double inRangeMse() {
    return inRange / Math.max(1, samples);
  }

  /**
   * The RMS error of the samples that are events, in the input or as decoded; 0 if there are none.
   */
  public double eventRms() {
    return Math.sqrt(eventSquares / Math.max(1, samples - quiet));
  }

  /** The RMS of what the other samples held, which all come back as the baseline. */
  public double quietRms() {
    return Math.sqrt(quietSquares / Math.max(1, quiet));
  }

  public double totalRms() {
    return Math.sqrt(totalMse());
  }

  public double inRangeRms() {
    return Math.sqrt(inRangeMse());
  }
}
