package squats.model.decode;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.Beta;
import squats.model.codebook.Codebook;
import squats.model.codebook.Survivors;
import squats.model.design.Design;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.util.Bits;

/**
 * Whether a set of events accounts for a register. On a clean link their sum must equal it. Under
 * noise, the ones that were lost and the ones that appeared must each be plausible at their rate.
 */
public final class Fit {
  /**
   * The chance, at most, that a register with admissible events and flips at the stated rates is
   * taken for something else. Lost ones, stray ones and a further event each get a third of it.
   */
  public static final double FALSE_ALARM = 1e-7;

  private final Codebook codebook;
  private final Noise noise;
  private final double falseAlarm;
  private final Map<Integer, Integer> mostLost = new ConcurrentHashMap<>();
  private final Map<Integer, Integer> mostStray = new ConcurrentHashMap<>();

  Fit(Model model, double falseAlarm) {
    codebook = model.codebook();
    noise = model.design().noise();
    this.falseAlarm = falseAlarm;
  }

  boolean holds(long[] register, long[] events) {
    long[] sent = codebook.register(events);
    if (!noise.any()) {
      return Arrays.equals(sent, register);
    }
    int ones = Bits.count(sent);
    return Survivors.outside(sent, 0, register)
            <= mostLost.computeIfAbsent(ones, n -> mostFlips(n, noise.oneToZero(), falseAlarm / 3))
        && Survivors.outside(register, 0, sent)
            <= mostStray.computeIfAbsent(
                codebook.shape().bits() - ones,
                n -> mostFlips(n, noise.zeroToOne(), falseAlarm / 3));
  }

  /**
   * By what odds a word must make a register likelier, to be believed against the limits. A word
   * that was not sent has mean odds of 1, so by Markov's inequality some such word passes these
   * with no more than the chance of {@link #falseEvent}.
   */
  public static double oddsForAFurtherEvent(Design design, double falseAlarm) {
    return (double) design.slots()
        * design.adc().eventCodes().count()
        / falseEvent(design, falseAlarm);
  }

  /**
   * A third of the false alarm's chance, and less for a long register, so that it does not decide
   * the error rate. A network cannot ask for as little, since it relies on this test to see its
   * overloads.
   */
  public static double falseEvent(Design design, double falseAlarm) {
    return Math.min(
        falseAlarm / 3,
        Math.max(
            design.network().distributed() ? 1e-10 : 1e-15, UnlistedWords.strangers(design) / 100));
  }

  /** The fewest flips among some bits that are exceeded with no more than the given chance. */
  public static int mostFlips(int bits, double rate, double chance) {
    int low = 0;
    int high = rate == 0 ? 0 : bits;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Beta.regularizedBeta(rate, middle + 1, bits - middle) <= chance) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
