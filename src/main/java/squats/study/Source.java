package squats.study;

import java.util.stream.IntStream;
import squats.codebook.SplitMix64;
import squats.design.Adc;
import squats.design.Design;
import squats.design.EventCodes;

/** Random sparse frames. */
public enum Source {
  /**
   * The paper's: scattered, with Gaussian sizes whose deviation is a quarter of the range. A small
   * one is no event.
   */
  GAUSSIAN,
  /** Scattered, with any code that is an event. */
  UNIFORM,
  /** On adjacent samples, with codes that move a few steps from each to the next. */
  BURST;

  private static final int BURST_STEP = 3;

  /**
   * A frame's samples off the baseline.
   *
   * @param places sorted; each is sensor times T, plus index
   */
  public record Frame(int[] places, double[] values) {}

  /** A frame with this many such samples, over all sensors. */
  public Frame draw(Design design, int count, SplitMix64 random) {
    Adc adc = design.adc();
    EventCodes codes = adc.eventCodes();
    int size = design.network().sensors() * design.frame().samples();
    int start = random.below(size - count + 1);
    int[] places =
        this == BURST
            ? IntStream.range(start, start + count).toArray()
            : random.distinct(count, size);
    double[] values = new double[count];
    int rank = random.below(codes.count());
    for (int i = 0; i < count; i++) {
      rank =
          this == BURST
              ? Math.floorMod(rank + random.below(2 * BURST_STEP + 1) - BURST_STEP, codes.count())
              : random.below(codes.count());
      values[i] =
          this == GAUSSIAN
              ? adc.baseline() + random.gaussian() * (adc.high() - adc.low()) / 4
              : adc.value(codes.code(rank));
    }
    return new Frame(places, values);
  }
}
