package squats.model.adc;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import squats.model.design.Adc;
import squats.util.Sorted;
import squats.util.SplitMix64;

/** The analogue half of a flash converter: a reference ladder with a comparator on each tap. */
public final class ComparatorBank {
  /** Noise of more deviations than this has a chance below 1e-18, and is left out. */
  private static final double REACH = 9;

  private final double noise;
  private final double[] thresholds;

  /** For each comparator, the highest threshold up to it, and the lowest from it on. */
  private final double[] highestSoFar;

  private final double[] lowestToCome;

  /**
   * The comparators' outputs for one sample: 1 below {@code from}, then these, and 0 after them.
   */
  public static final class Outputs {
    private final int from;
    private final boolean[] open;

    private Outputs(int from, boolean[] open) {
      this.from = from;
      this.open = open;
    }

    /** The thermometer code, with the first comparator in bit 0. */
    public BigInteger word() {
      BigInteger word = BigInteger.ONE.shiftLeft(from).subtract(BigInteger.ONE);
      for (int j = 0; j < open.length; j++) {
        word = open[j] ? word.setBit(from + j) : word;
      }
      return word;
    }

    /** What {@link FrontEnd} makes of that word. */
    public int code() {
      int code = from;
      for (int j = 0; j < open.length; j++) {
        code += FrontEnd.vote(j == 0 || open[j - 1], open[j], j + 1 < open.length && open[j + 1]);
      }
      return code;
    }
  }

  /** Ideal comparators, whose thresholds are the quantizer's to the last bit of a double. */
  public ComparatorBank(Adc adc) {
    this(adc, 0, 0, new SplitMix64(0));
  }

  ComparatorBank(Adc adc, double offset, double noise, SplitMix64 random) {
    this.noise = noise;
    Quantizer quantizer = new Quantizer(adc);
    thresholds =
        IntStream.rangeClosed(1, adc.levels())
            .mapToDouble(code -> quantizer.edge(code) + offset * random.gaussian())
            .toArray();
    highestSoFar = thresholds.clone();
    lowestToCome = thresholds.clone();
    for (int j = 1, back = thresholds.length - 2; j < thresholds.length; j++, back--) {
      highestSoFar[j] = Math.max(highestSoFar[j], highestSoFar[j - 1]);
      lowestToCome[back] = Math.min(lowestToCome[back], lowestToCome[back + 1]);
    }
  }

  /** The value at which a comparator switches, its offset included. */
  public double reference(int comparator) {
    return thresholds[comparator];
  }

  /** Compares a value with every threshold. Only comparators near it draw noise. */
  public Outputs compare(double value, SplitMix64 dice) {
    int from = Sorted.atOrBelow(highestSoFar, value - REACH * noise);
    boolean[] open = new boolean[Sorted.atOrBelow(lowestToCome, value + REACH * noise) - from];
    for (int j = 0; j < open.length; j++) {
      double margin = value - thresholds[from + j];
      open[j] =
          Math.abs(margin) >= REACH * noise ? margin >= 0 : margin + noise * dice.gaussian() >= 0;
    }
    return new Outputs(from, open);
  }

  /** The chance of each code for a steady value. */
  public double[] chances(double value) {
    int from = Sorted.atOrBelow(highestSoFar, value - REACH * noise);
    int to = Sorted.atOrBelow(lowestToCome, value + REACH * noise);
    // By the last two outputs, and by the votes so far. The ones below the stretch have voted, but
    // the last.
    double[][] states = new double[4][to - from + 2];
    states[3][0] = 1;
    for (int j = from; j <= to; j++) {
      double[][] next = new double[4][states[0].length];
      for (int output = 0; output < 2; output++) {
        double chance = j == to ? 1 - output : chance(value - thresholds[j], output == 1);
        for (int last = 0; last < 4 && chance > 0; last++) {
          int vote = FrontEnd.vote(last >= 2, last % 2 == 1, output == 1);
          for (int votes = 0; votes <= j - from; votes++) {
            next[2 * (last % 2) + output][votes + vote] += chance * states[last][votes];
          }
        }
      }
      states = next;
    }
    double[] chances = new double[thresholds.length + 1];
    for (double[] state : states) {
      for (int votes = 1; votes < state.length; votes++) {
        chances[from + votes - 1] += state[votes];
      }
    }
    return chances;
  }

  /**
   * The values at which the code steps up when there is no noise. A vote is won at the median of
   * three thresholds.
   */
  public double[] transitions() {
    return IntStream.range(0, thresholds.length)
        .mapToDouble(
            j -> {
              double below = j == 0 ? Double.NEGATIVE_INFINITY : thresholds[j - 1];
              double above =
                  j + 1 == thresholds.length ? Double.POSITIVE_INFINITY : thresholds[j + 1];
              return Math.max(
                  Math.min(below, above), Math.min(Math.max(below, above), thresholds[j]));
            })
        .sorted()
        .toArray();
  }

  private double chance(double margin, boolean output) {
    if (Math.abs(margin) >= REACH * noise) {
      return (margin >= 0) == output ? 1 : 0;
    }
    return Erf.erfc((output ? -margin : margin) / noise / Math.sqrt(2)) / 2;
  }
}
