package squats.model.stage;

/** Takes the pieces of some hardware, for the cost model to price. */
public interface Bill {
  Bill logic(Feature feature, double count);

  /** Flip-flops with a reset. */
  Bill state(long bits);

  /** A shift register without a reset. */
  Bill shiftRegister(int depth, int width);

  /** Bits of counters, adders and comparisons. */
  default Bill arithmetic(double bits) {
    return logic(Feature.ARITHMETIC_BIT, bits);
  }
}
