package squats.io.dump;

import java.util.function.Function;
import squats.error.InputException;
import squats.model.encode.RegisterStream;

/** Undoes the wrap of the hardware's 48-bit clock numbers, and refuses numbers that do not rise. */
final class ClockNumbers {
  private static final long WRAP = 1L << RegisterStream.TIME_BITS;

  private final Function<String, InputException> refuse;
  private boolean started;
  private long last;
  private long offset;

  ClockNumbers(Function<String, InputException> refuse) {
    this.refuse = refuse;
  }

  /** The clock of the next register. A number that falls by over half the range has wrapped. */
  long next(long number) {
    long previous = last - offset;
    if (started && number <= previous) {
      if (number < 0 || previous >= WRAP || previous - number <= WRAP / 2) {
        throw refuse.apply(
            "the clock numbers go from "
                + previous
                + " to "
                + number
                + ", and must rise; was the counter reset? Decode each run from a file of its own");
      }
      offset += WRAP;
    }
    started = true;
    last = number + offset;
    return last;
  }

  /** The earliest clock that a loss of unknown time can have. */
  long afterLast() {
    return started ? last + 1 : 0;
  }
}
