package squats.model.design;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import squats.util.Bits;
import squats.util.Names;

/**
 * What is done to a converter's codes before they become events.
 *
 * @param tracking the baseline follows the signal over about two to this power of samples; 0 for a
 *     fixed one
 * @param window the samples that must follow a peak before it is certain; 0 if all samples are kept
 * @param before the samples that are kept before each one past the threshold; {@code after}
 *     likewise
 */
public record Pulses(
    Polarity polarity, int tracking, int window, Set<Measure> measures, int before, int after) {

  public static final int MAX_TRACKING = 20;
  public static final int MAX_WINDOW = 256;

  private static final int USUAL_WINDOW = 16;
  private static final int LEAST_USUAL_WINDOW = 4;
  private static final int USUAL_WAITING_SAMPLES = 3072;
  private static final int LEAST_PATIENCE_BITS = 8;

  /** Which samples past the threshold are events. */
  public enum Keep {
    SAMPLES,
    PEAK
  }

  /** What can be kept of a pulse besides its peak. */
  public enum Measure {
    AREA,
    WIDTH,
    FLAGS
  }

  /** The sides of the baseline that have pulses. */
  public enum Polarity {
    BOTH,
    POSITIVE,
    NEGATIVE
  }

  public static Pulses of(Settings settings) {
    boolean peaks = settings.choice(Key.KEEP, Keep.SAMPLES) == Keep.PEAK;
    if (!peaks && settings.has(Key.WINDOW)) {
      throw settings.refuse(Key.WINDOW, "is read only with pulse.keep = \"peak\"");
    }
    Set<Measure> measures = measures(settings);
    if (!peaks && !measures.isEmpty()) {
      throw settings.refuse(
          Key.MEASURE, "measures the pulse around a peak; set pulse.keep = \"peak\" too");
    }
    for (Key key : List.of(Key.BEFORE, Key.AFTER)) {
      if (peaks && settings.count(key, 0, MAX_WINDOW, 0) > 0) {
        throw settings.refuse(
            key,
            "keeps a pulse's samples, and pulse.keep = \"peak\" keeps only one; remove either");
      }
    }
    return new Pulses(
        settings.choice(Key.POLARITY, Polarity.BOTH),
        settings.count(Key.TRACKING, 0, MAX_TRACKING, 0),
        peaks ? settings.count(Key.WINDOW, 1, MAX_WINDOW, usualWindow(settings)) : 0,
        measures,
        settings.count(Key.BEFORE, 0, MAX_WINDOW, 0),
        settings.count(Key.AFTER, 0, MAX_WINDOW, 0));
  }

  /** Every channel's window is in block RAM, so many channels get a shorter one. */
  private static int usualWindow(Settings settings) {
    return Math.max(
        LEAST_USUAL_WINDOW,
        Math.min(
            USUAL_WINDOW,
            Integer.highestOneBit(USUAL_WAITING_SAMPLES / Intake.of(settings).channels())));
  }

  /**
   * Where channels take turns: for so many rows, the stages remember a sample of the wrong channel.
   */
  public int taintedRows() {
    int rows = window + before + after + (measures.isEmpty() ? 0 : 1);
    return rows == 0 ? 0 : rows + 2;
  }

  /** The same for one that a tracker has taken for its first baseline. */
  public int taintedFirstRows() {
    return tracking == 0 ? taintedRows() : taintedRows() + (2 << patienceBits());
  }

  /** The same for a tracker that sees one sample of so many. */
  public Pulses everyNth(int lanes) {
    return new Pulses(
        polarity, Math.max(1, tracking - Bits.width(lanes - 1L)), window, measures, before, after);
  }

  /** The same on both sides of the baseline. */
  public Pulses twoSided() {
    return new Pulses(Polarity.BOTH, tracking, window, measures, before, after);
  }

  private static Set<Measure> measures(Settings settings) {
    String wanted = "a list of any of " + Names.all(Measure.class) + ", each in quotes";
    if (!(settings.values().getOrDefault(Key.MEASURE, List.of()) instanceof List<?> names)) {
      throw settings.wrong(Key.MEASURE, wanted);
    }
    Set<Measure> measures = EnumSet.noneOf(Measure.class);
    for (Object name : names) {
      measures.add(
          Names.parse(Measure.class, name.toString())
              .orElseThrow(
                  () ->
                      settings.refuse(
                          Key.MEASURE,
                          "must be " + wanted + ", but has " + Names.quote(name.toString()))));
    }
    return Collections.unmodifiableSet(measures);
  }

  /** Whether samples are kept for being near one that is past the threshold. */
  public boolean waveform() {
    return before + after > 0;
  }

  /** Whether more is done than keeping each sample past the threshold. */
  public boolean any() {
    return peaks() || waveform() || tracking > 0 || polarity != Polarity.BOTH;
  }

  public boolean peaks() {
    return window > 0;
  }

  public boolean above() {
    return polarity != Polarity.NEGATIVE;
  }

  public boolean below() {
    return polarity != Polarity.POSITIVE;
  }

  /** Whether a sample this far above the baseline is on a side that counts. */
  public boolean passes(int height) {
    return height > 0 ? above() : below();
  }

  /** After two to this power of samples off the baseline, the signal has moved for good. */
  public int patienceBits() {
    return Math.max(LEAST_PATIENCE_BITS, tracking + 2);
  }
}
