package squats.study;

import squats.codebook.ConstantWeight;
import squats.codebook.HashLayout;
import squats.codebook.Shape;
import squats.design.Design;

/**
 * A union bound, for an ideal random codebook of the design's kind, on the share of frames that are
 * not unique at the worst number of events. It adds two cases: k - 1 events cover another codeword
 * by chance; and another codeword can stand in for one of k events. Larger swaps are far rarer.
 */
public final class ErrorBound {
  private ErrorBound() {}

  /** For a whole frame; it may pass 1. */
  public static double of(Design design) {
    Shape shape = Shape.of(design);
    double register =
        shape.events() == 1
            ? 0
            : switch (design.codebook().kind()) {
              case HASHED -> hashed(shape);
              case BERNOULLI -> bernoulli(shape);
              case CONSTANT_WEIGHT, FILE ->
                  constantWeight(
                      shape,
                      ConstantWeight.weight(shape.bits(), shape.events(), design.codewords()));
            };
    return register * design.frame().groups();
  }

  /**
   * Besides strangers, each event has neighbours that share its first digits, and pass their blocks
   * for free.
   */
  private static double hashed(Shape shape) {
    HashLayout layout = HashLayout.of(shape);
    int k = shape.events();
    double sum = 0;
    for (int level = 0; level < layout.digits(); level++) {
      double covered = 1;
      double swapped = 1;
      for (HashLayout.Block block : layout.blocks()) {
        if (block.level() >= level) {
          double free = Math.pow(1 - 1.0 / block.size(), k - 1);
          covered *= 1 - free;
          // It must take the event's own bit if no other does, and else any bit that the others
          // set.
          swapped *= free / block.size() + (1 - free) * (1 - free);
        }
      }
      double rivals = (double) shape.size() / Math.pow(2, layout.digitStart(level));
      sum += rivals * ((level == 0 ? 1 : k - 1) * covered + k * swapped);
    }
    return sum;
  }

  private static double bernoulli(Shape shape) {
    int k = shape.events();
    double p = Math.log(2) / k;
    double free = Math.pow(1 - p, k - 1);

    return (double) shape.size()
        * (Math.pow(1 - free * p, shape.bits())
            + k * Math.pow(1 - 2 * free * p * (1 - p), shape.bits()));
  }

  private static double constantWeight(Shape shape, int weight) {
    int b = shape.bits();
    double[] log2Factorial = new double[b + 1];
    for (int n = 2; n <= b; n++) {
      log2Factorial[n] = log2Factorial[n - 1] + Math.log(n) / Math.log(2);
    }
    java.util.function.ToDoubleBiFunction<Integer, Integer> choose =
        (n, r) ->
            r < 0 || r > n
                ? Double.NEGATIVE_INFINITY
                : log2Factorial[n] - log2Factorial[r] - log2Factorial[n - r];
    double words = choose.applyAsDouble(b, weight);
    // The chance of each number of ones in the OR of the first words.
    double[] ones = new double[b + 1];
    ones[0] = 1;
    double covered = 0;
    double swapped = 0;
    for (int event = 1; event <= shape.events(); event++) {
      double[] next = new double[b + 1];
      for (int set = 0; set <= b; set++) {
        for (int shared = Math.max(0, set + weight - b);
            ones[set] > 1e-30 && shared <= Math.min(set, weight);
            shared++) {
          double inside = Math.pow(2, choose.applyAsDouble(set, shared) - words);
          double chance =
              ones[set]
                  * Math.pow(
                      2,
                      choose.applyAsDouble(set, shared)
                          + choose.applyAsDouble(b - set, weight - shared)
                          - words);
          next[set + weight - shared] += chance;
          covered += event == shape.events() && shared == weight ? chance : 0;
          swapped += event == shape.events() ? chance * inside : 0;
        }
      }
      ones = next;
    }
    return (double) shape.size() * (covered + shape.events() * swapped);
  }
}
