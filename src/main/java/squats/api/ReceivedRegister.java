package squats.api;

import java.math.BigInteger;
import java.util.List;
import squats.model.codebook.Budget;
import squats.model.codebook.Sieve;
import squats.model.codebook.Survivors;
import squats.model.encode.Model;
import squats.util.Ranges;

/** One register, as a {@link CustomDecoder} gets it. */
public final class ReceivedRegister {
  private final Model model;
  private final long[] bits;
  private final int samples;
  private final Sieve sieve;
  private final Budget budget;
  private boolean complete = true;

  ReceivedRegister(Model model, long[] bits, int samples, Sieve sieve, Budget budget) {
    this.model = model;
    this.bits = bits;
    this.samples = samples;
    this.sieve = sieve;
    this.budget = budget;
  }

  /** {@return the register as it arrived} */
  public BigInteger bits() {
    return Conversions.number(bits);
  }

  /**
   * {@return the samples of each sensor that it covers: a frame's, or a group's, counted from 0}
   */
  public int samples() {
    return samples;
  }

  /**
   * Finds the events whose codewords fit in the register, without listing the codebook. If the
   * budget ends first, the list is cut short and the frame's status is {@code gave-up}.
   *
   * @param misses how many of a word's ones may be zeros in the register; 0 on a clean link
   * @return the events, sorted by sensor, index and code
   */
  public List<Event> candidates(int misses) {
    Survivors survivors =
        sieve.sift(bits, samples, (int) Ranges.within("misses", misses, 0, model.bits()), budget);
    complete &= survivors.complete();
    return Conversions.events(survivors.sorted(), model);
  }

  boolean complete() {
    return complete;
  }
}
