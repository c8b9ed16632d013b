package squats.model.encode;

import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.util.Bits;
import squats.util.Names;

/**
 * The sizes of the queue behind several lanes. It takes the beats that have work, and hands their
 * samples to the register as items, one a clock.
 *
 * @param beats those of a frame
 * @param strides whether the register must be taken through every sample. An item is then a sample
 *     of a busy beat, a quiet beat, or {@link #leap} of those. Otherwise items are events, and
 *     carry their index
 * @param separates whether the sample after each run is an item too
 * @param leads whether each frame's first sample is one
 * @param grace the beats after a whole frame that are never refused, since its last peak may depend
 *     on them
 * @param drops whether a full queue loses the frame; else the input waits
 * @param depth the beats that it is designed for
 */
public record LaneQueue(
    int lanes,
    int beats,
    boolean strides,
    boolean separates,
    boolean leads,
    int grace,
    boolean drops,
    int depth) {
  /** So many beats in a row may be all events. */
  public static final int BURST = 64;

  public static final int MAX_DEPTH = 1 << 14;
  private static final int USUAL_DEPTH = 256;
  private static final int LONGEST_GAP = 64;

  /** For the beats that are on their way while the queue's level is counted. */
  private static final int MARGIN = 16;

  /** Refuses frames that are too short, and a depth that does not hold a burst. */
  public static LaneQueue of(Design design, boolean strides, boolean codesGaps) {
    Settings settings = design.settings();
    int lanes = design.intake().lanes();
    int beats = design.frame().samples() / lanes;
    boolean peaks = design.pulses().peaks();
    boolean drops = design.rtl().fifoDepth() > 0;
    int fewest = drops && codesGaps ? 4 : drops || peaks ? 2 : 1;
    if (beats < fewest) {
      throw settings.wrong(
          Key.SAMPLES,
          Names.format(
              "at least %d, so that %d lanes can catch up between the ends of frames",
              fewest * lanes, lanes));
    }
    int grace = peaks ? (design.pulses().window() + lanes) / lanes + 1 : 0;
    LaneQueue sizes =
        new LaneQueue(lanes, beats, strides, peaks || codesGaps, codesGaps, grace, drops, 0);
    double whileQuiet = (codesGaps ? 2.0 : 1.0) / beats + 1.0 / sizes.leap();
    int least =
        2
            * Integer.highestOneBit(
                BURST + (int) Math.ceil(BURST * lanes * whileQuiet) + 2 * MARGIN + grace - 1);
    int depth = settings.count(Key.LANE_DEPTH, 1, MAX_DEPTH, Math.max(USUAL_DEPTH, least));
    if (depth < least || Integer.bitCount(depth) > 1) {
      throw settings.wrong(Key.LANE_DEPTH, "a power of two from " + least + " to " + MAX_DEPTH);
    }
    return new LaneQueue(lanes, beats, strides, sizes.separates, codesGaps, grace, drops, depth);
  }

  /** So many quiet beats in a row make an entry of their own. */
  public int leap() {
    return !strides ? LONGEST_GAP : beats >= 64 ? 8 : beats >= 16 ? 4 : 2;
  }

  public int gapBits() {
    return Bits.width(leap() - 1L);
  }

  /** The most clocks that an entry takes. */
  public int mostWork() {
    return lanes + (strides ? leap() - 1 : 0);
  }

  /** From so many waiting beats on, a frame that needs another is lost. */
  public int limit() {
    return depth - MARGIN - grace;
  }

  /** The end of a lost frame still takes an entry, and in short frames those can pile up. */
  public int addressBits() {
    return Bits.width(
        (long) depth * (!drops || beats >= mostWork() ? 1 : 2 + mostWork() / beats) - 1);
  }
}
