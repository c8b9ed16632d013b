package squats.codes.list;

import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.util.Bits;

/**
 * The variable-length codes of a packed list. Each is an Exp-Golomb code: a number n is written as
 * n + 2^order in binary, after one zero for each bit that this has beyond order + 1.
 *
 * @param codeBits those of a sample; steps wrap around at that width
 * @param endZeros the zeros before the one that ends a run. A step with as many or more gets a
 *     further one
 */
public record Orders(int codeBits, int gap, int step, int endZeros) {
  static final Key GAP = new Key("codebook.gap_order");
  static final Key STEP = new Key("codebook.step_order");
  static final Key END = new Key("codebook.end_zeros");

  static final int MOST_GAP_ORDER = 30;
  static final int MOST_END_ZEROS = 16;
  private static final int USUAL_GAP_ORDER = 6;

  static Orders of(Settings settings, Adc adc) {
    int bits = adc.codeBits();
    return new Orders(
        bits,
        settings.count(GAP, 0, MOST_GAP_ORDER, USUAL_GAP_ORDER),
        settings.count(STEP, 0, bits, bits / 2),
        settings.count(END, 0, MOST_END_ZEROS, 1));
  }

  /** The step between two codes as a number: 0, -1, 1, -2 and so on become 0, 1, 2, 3. */
  int folded(int from, int to) {
    int signed = (to - from) << -codeBits >> -codeBits;
    return signed << 1 ^ signed >> 31;
  }

  /** The code that such a number leads to. */
  int unfolded(int from, int number) {
    return (from + (number >>> 1 ^ -(number & 1))) & ((1 << codeBits) - 1);
  }

  public long stepValue(int number) {
    return number + (1L << step);
  }

  int stepLength(int number) {
    int zeros = Bits.width(stepValue(number)) - 1 - step;
    return 2 * zeros + step + (zeros < endZeros ? 1 : 2);
  }

  /** For at least one quiet sample. */
  public long gapValue(long samples) {
    return samples - 1 + (1L << gap);
  }

  int gapLength(long samples) {
    return 2 * Bits.width(gapValue(samples)) - 1 - gap;
  }

  public int endLength() {
    return endZeros + 1;
  }

  /**
   * No frame takes more than this for each of its samples. The dearest gap is one of a single
   * sample.
   */
  public int mostBitsASample() {
    return Math.max(stepLength((1 << codeBits) - 1), endLength() + gapLength(1));
  }

  /** The most that the hardware writes in one clock. */
  int longest(int samples) {
    return Math.max(mostBitsASample(), endLength() + gapLength(samples));
  }
}
