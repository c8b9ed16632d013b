package squats.codes.stored;

import squats.model.codebook.Shape;
import squats.model.design.Design;

/**
 * A union bound for random words of one weight. It adds two cases: another codeword fits beside k -
 * 1 events, and another codeword stands in for one of k.
 */
final class ConstantWeightErrors {
  private final Shape shape;
  private final int k;
  private final double z;
  private final double[] logFactorial;

  private ConstantWeightErrors(Design design) {
    shape = Shape.drawn(design);
    k = shape.events();
    z = design.noise().confusion();
    logFactorial = new double[shape.bits() + 1];
    for (int n = 2; n < logFactorial.length; n++) {
      logFactorial[n] = logFactorial[n - 1] + Math.log(n);
    }
  }

  static double of(Design design) {
    return design.frame().events() == 1 && !design.noise().any()
        ? 0
        : new ConstantWeightErrors(design).sum(ConstantWeight.weight(design));
  }

  private double sum(int weight) {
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
