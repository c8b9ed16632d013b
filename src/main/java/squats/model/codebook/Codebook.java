package squats.model.codebook;

import java.util.IntSummaryStatistics;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import squats.util.Bits;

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

  /** Adds the codeword of an event that {@link #shape} contains to a register. */
  void addInto(long event, long[] register);

  /**
   * Whether a register changes with every sample, events or not. A codeword is then what an event
   * has become by the end of the longest group.
   */
  default boolean multiplies() {
    return false;
  }

  /** Turns a register into what it is this many samples later, or earlier if they are negative. */
  default void age(long[] register, int samples) {}

  /** The event's codeword, in a new array. */
  default long[] word(long event) {
    return register(event);
  }

  /** The sum of the events' codewords, in a new array. */
  default long[] register(long... events) {
    long[] register = new long[Bits.longs(shape().bits())];
    for (long event : events) {
      addInto(event, register);
    }
    return register;
  }

  /**
   * Makes sieves, one for each thread. The default tries every word, so it suits only small
   * codebooks.
   */
  default Supplier<Sieve> sieves() {
    return () -> new ScanSieve(this);
  }

  /** The weights of the first few hundred words. */
  default IntSummaryStatistics weights() {
    return LongStream.range(0, Math.min(256, shape().size()))
        .mapToInt(n -> Bits.count(word(shape().event(n))))
        .summaryStatistics();
  }
}
