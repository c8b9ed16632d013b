package squats.study;

import squats.codebook.ConstantWeight;
import squats.codebook.HashLayout;
import squats.codebook.Shape;
import squats.design.Design;

/**
 * A union bound, for an ideal random codebook of the design's kind, on the share of frames that are
 * not unique, or under noise wrong, at the worst number of events. It adds two cases: another
 * codeword fits beside k - 1 events; and another codeword stands in for one of k. Larger swaps are
 * far rarer.
 *
 * <p>A rival set whose register differs in d bits wins with a chance of at most Z^d, where Z is the
 * channel's Bhattacharyya coefficient. Without noise Z is 0, and only rivals with d = 0 count.
 */
public final class ErrorBound {
  private final Shape shape;
  private final int k;
  private final double z;
  private final double[] logFactorial;

  private ErrorBound(Design design) {
    shape = Shape.drawn(design);
    k = shape.events();
    double q = design.noise().zeroToOne();
    double u = design.noise().oneToZero();
    z = Math.sqrt((1 - q) * u) + Math.sqrt(q * (1 - u));
    logFactorial = new double[design.codebook().stored() ? shape.bits() + 1 : 0];
    for (int n = 2; n < logFactorial.length; n++) {
      logFactorial[n] = logFactorial[n - 1] + Math.log(n);
    }
  }

  /** For a whole frame; it may pass 1. */
  public static double of(Design design) {
    ErrorBound bound = new ErrorBound(design);
    double register =
        bound.k == 1 && bound.z == 0
            ? 0
            : switch (design.codebook().kind()) {
              case HASHED -> bound.hashed();
              case BERNOULLI -> bound.bernoulli();
              case CONSTANT_WEIGHT, FILE ->
                  bound.constantWeight(
                      ConstantWeight.weight(design.codebook().bits(), bound.k, design.codewords()));
            };
    return register * design.frame().groups() * design.levelGroups();
  }

  /**
   * Besides strangers, each event has neighbours that share its first digits, and pass their blocks
   * for free.
   */
  private double hashed() {
    HashLayout layout = HashLayout.of(shape);
    double sum = 0;
    for (int level = 0; level < layout.digits(); level++) {
      double beside = 1;
      double instead = 1;
      for (HashLayout.Block block : layout.blocks()) {
        if (block.level() >= level) {
          double same = 1.0 / block.size();
          double free = Math.pow(1 - same, k - 1);
          double unseen = 1 - free + free * z;
          beside *= unseen;
          instead *= free * (same + (1 - same) * z * unseen) + (1 - free) * unseen;
        }
      }
      double rivals = (double) shape.size() / Math.pow(2, layout.digitStart(level));
      sum += rivals * ((level == 0 ? 1 : k - 1) * beside + k * instead);
    }
    return sum;
  }

  private double bernoulli() {
    double p = Math.log(2) / k;
    double seen = Math.pow(1 - p, k - 1) * p * (1 - z);
    return (double) shape.size()
        * (Math.pow(1 - seen, shape.bits()) + k * Math.pow(1 - 2 * seen * (1 - p), shape.bits()));
  }

  private double constantWeight(int weight) {
    int b = shape.bits();
    double words = logChoose(b, weight);
    // The chance of each number of ones in the OR of the words so far.
    double[] ones = new double[b + 1];
    ones[0] = 1;
    double sum = 0;
    for (int event = 1; event <= k; event++) {
      double[] next = new double[b + 1];
      for (int set = 0; set <= b; set++) {
        for (int fresh = Math.max(0, weight - set);
            ones[set] > 1e-30 && fresh <= Math.min(b - set, weight);
            fresh++) {
          double chance =
              ones[set]
                  * Math.exp(logChoose(set, weight - fresh) + logChoose(b - set, fresh) - words);
          next[set + fresh] += chance;
          if (event == k) {
            sum +=
                chance
                    * (Math.pow(z, fresh)
                        + (chance < 1e-12 && z > 0 ? 0 : k * standsIn(weight, set, fresh)));
          }
        }
      }
      ones = next;
    }
    return (double) shape.size() * sum;
  }

  /**
   * The weight of a rival for an event with {@code own} bits of its own, when the other events set
   * {@code set}.
   */
  private double standsIn(int weight, int set, int own) {
    double sum = 0;
    for (int taken = z == 0 ? own : 0; taken <= own; taken++) {
      for (int outside = 0; outside <= (z == 0 ? 0 : weight - taken); outside++) {
        double ways =
            logChoose(own, taken)
                + logChoose(shape.bits() - set - own, outside)
                + logChoose(set, weight - taken - outside);
        sum +=
            Math.exp(ways - logChoose(shape.bits(), weight)) * Math.pow(z, own - taken + outside);
      }
    }
    return sum;
  }

  private double logChoose(int n, int r) {
    return r < 0 || r > n
        ? Double.NEGATIVE_INFINITY
        : logFactorial[n] - logFactorial[r] - logFactorial[n - r];
  }
}
