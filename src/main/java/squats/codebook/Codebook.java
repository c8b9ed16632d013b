package squats.codebook;

/**
 * Gives each event its codeword. Words are distinct and never zero. Safe to share between threads.
 */
public interface Codebook {
  Shape shape();

  /**
   * The codebook that the hardware holds or computes. It is this one, unless groups of levels share
   * it.
   */
  default Codebook drawn() {
    return this;
  }

  /** ORs the codeword of an event that {@link #shape} contains into a register. */
  void orInto(long event, long[] register);

  /** The event's codeword, in a new array. */
  default long[] word(long event) {
    return register(event);
  }

  /** The OR of the events' codewords, in a new array. */
  default long[] register(long... events) {
    long[] register = new long[Bits.longs(shape().bits())];
    for (long event : events) {
      orInto(event, register);
    }
    return register;
  }
}
