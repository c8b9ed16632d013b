package squats.io.dump;

import java.math.BigInteger;
import squats.error.InputException;

/**
 * A capture of the output port, a clock at a time. Signals go by the last word of their names, such
 * as {@code tdata}.
 */
interface PortRows extends AutoCloseable {
  /** Moves to the next clock; false after the last. */
  boolean advance();

  /** Whether a reset was seen before this clock. */
  default boolean followsReset() {
    return false;
  }

  boolean has(String signal);

  /** Whether the capture holds all of a signal's lowest bits. */
  boolean covers(String signal, int bits);

  /** A signal's value in this clock; zero if it was not captured. */
  BigInteger value(String signal, int bits);

  /** An error at this clock. */
  InputException refuse(String cause);

  @Override
  void close();
}
