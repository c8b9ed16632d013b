package squats.model.stage;

import squats.util.Bits;

/** Takes the pieces of some hardware, for the cost model to price. */
public interface Bill {
  /** A longer delay line is in block RAM. */
  int LONGEST_SHIFT_REGISTER = 8;

  Bill logic(Feature feature, double count);

  /** Flip-flops with a reset. */
  Bill state(long bits);

  /** A shift register without a reset. */
  Bill shiftRegister(int depth, int width);

  /** A memory that is written, with its output register. An ASIC's is in flip-flops. */
  void memory(long words, int bits, boolean inRam);

  /** Bits of counters, adders and comparisons. */
  default Bill arithmetic(double bits) {
    return logic(Feature.ARITHMETIC_BIT, bits);
  }

  /** A delay line that steps with each sample. */
  default void ring(int depth, int width) {
    if (depth <= LONGEST_SHIFT_REGISTER) {
      state(depth * (width + 1L));
    } else {
      int address = Bits.width(depth - 2L);
      arithmetic(1.5 * address + 4).state(2L * address + width + 3);
      memory(depth - 1L, width, true);
    }
  }
}
