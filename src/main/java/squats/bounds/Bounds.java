package squats.bounds;

import org.apache.commons.math3.special.Beta;
import squats.error.InputException;

/**
 * The paper's sufficient register lengths, and the length that no scheme can beat. Results are in
 * bits; divide by the samples of all sensors for a rate. The paper's hold as T grows, for any
 * margin above 0, and promise no error rate at a given size.
 */
public final class Bounds {
  private static final double LN_2 = Math.log(2);

  private Bounds() {}

  /**
   * Theorem 1, for the ML decoder. Its maximum is always at i = 1, since C(n, i) is at most n^i.
   * NaN where every sample is an event, which the theorem does not cover.
   */
  public static double theorem1(long samples, long events, int levels, double margin) {
    check(samples, events, levels, margin);
    return events == samples
        ? Double.NaN
        : (1 + margin) * (double) events * log2((double) (samples - events) * levels);
  }

  /** Corollary 1, which is never below Theorem 1. */
  public static double corollary1(long samples, long events, int levels, double margin) {
    check(samples, events, levels, margin);
    return (1 + margin) * (double) events * log2((double) samples * levels);
  }

  /** Proposition 1, for the CoMa decoder. */
  public static double proposition1(long samples, long events, int levels, double margin) {
    return Math.E * corollary1(samples, events, levels, margin);
  }

  /**
   * Proposition 2 for overall sparsity, as printed; {@code samples} counts all sensors. Its maximum
   * is at u = 1, so it grows with the square of k, and Theorem 1 on the same samples is far
   * tighter.
   */
  public static double proposition2(long samples, long events, int levels, double margin) {
    check(samples, events, levels, margin);
    return (1 + margin) * (double) events * (logChoose(samples, events) / LN_2 + log2(levels));
  }

  /**
   * Proposition 2 for structured sparsity, with C(n, k_s) C(T, k_t) supports; the paper prints the
   * subscripts swapped. k is the product of the limits.
   */
  public static double proposition2Structured(
      int sensors, int samples, int perInstant, int perSensor, int levels, double margin) {
    check(sensors, perInstant, levels, margin);
    check(samples, perSensor, levels, margin);
    double supports = (logChoose(sensors, perInstant) + logChoose(samples, perSensor)) / LN_2;
    return (1 + margin) * perInstant * perSensor * (supports + log2(levels));
  }

  /** The paper's ε′: the margin that leaves enough typical codewords for none to repeat. */
  public static double repetitionMargin(long events) {
    require(events >= 1, "events", "at least 1");
    return Math.max(0, 1 / Math.log((double) events / LN_2) - 1);
  }

  /** The factor by which the paper lengthens a register whose bits flip. */
  public static double noiseFactor(double zeroToOne, double oneToZero) {
    require(zeroToOne >= 0 && zeroToOne < 1, "zeroToOne", "at least 0 and below 1");
    require(oneToZero >= 0 && oneToZero < 1, "oneToZero", "at least 0 and below 1");
    return 1 / ((1 - zeroToOne) * (1 - oneToZero) * (1 - oneToZero));
  }

  /** The base-2 logarithm of the number of frames with at most this many events. */
  public static double counting(long samples, long events, int levels) {
    check(samples, events, levels, 0);
    // The terms C(T, j) l^j have one peak, so the sum goes outwards from the largest until they
    // vanish.
    long peak = Math.min(events, (long) ((double) (samples + 1) * levels / (levels + 1.0)));
    double sum = 1;
    double term = 1;
    for (long j = peak; j > 0 && term > 1e-18; j--) {
      term *= (double) j / ((double) (samples - j + 1) * levels);
      sum += term;
    }
    term = 1;
    for (long j = peak; j < events && term > 1e-18; j++) {
      term *= (double) (samples - j) * levels / (double) (j + 1);
      sum += term;
    }
    return logChoose(samples, peak) / LN_2 + (double) peak * log2(levels) + log2(sum);
  }

  /** Corollary 1 solved for l and rounded down, as the paper chooses it: never below 2. */
  public static int levels(long samples, long events, int bits, double margin) {
    check(samples, events, 1, margin);
    return (int)
        Math.max(2, Math.pow(2, bits / ((double) events * (1 + margin))) / (double) samples);
  }

  /** Through the beta function, which stays accurate where n is huge and k small. */
  private static double logChoose(long n, long k) {
    return k == 0 || k == n
        ? 0
        : -Math.log((double) n + 1) - Beta.logBeta((double) (n - k + 1), (double) k + 1);
  }

  private static double log2(double value) {
    return Math.log(value) / LN_2;
  }

  private static void check(long samples, long events, int levels, double margin) {
    require(events >= 1 && events <= samples, "events", "from 1 to " + samples);
    require(levels >= 1, "levels", "at least 1");
    require(margin >= 0 && Double.isFinite(margin), "margin", "a finite number, at least 0");
  }

  private static void require(boolean holds, String name, String wanted) {
    if (!holds) {
      throw new InputException(name, "must be " + wanted);
    }
  }
}
