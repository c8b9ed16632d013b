package squats.decode;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import squats.codebook.Events;
import squats.design.Design;

/**
 * CoMa for a noisy register: a codeword survives if few enough of its ones came in as zeros, and
 * each slot takes its likeliest survivor. The tolerance depends on the word's weight, and makes the
 * expected number of lost and stray events in a register of k events least.
 */
final class NoisyComa {
  private final Design design;
  private final Likelihood likelihood;
  private final int heaviest;
  private final double zeroShare;
  private final Map<Integer, Integer> tolerances = new HashMap<>();

  /** {@code weights} are those of a sample of the codewords. */
  NoisyComa(Design design, IntSummaryStatistics weights) {
    this.design = design;
    likelihood = Likelihood.of(design.noise());
    heaviest = weights.getMax();
    double empty =
        Math.pow(1 - weights.getAverage() / design.codebook().bits(), design.frame().events());
    zeroShare = empty * (1 - design.noise().zeroToOne()) + (1 - empty) * design.noise().oneToZero();
  }

  Decoded decode(long[] register, int indexes, Sieve sieve, Budget budget) {
    Survivors survivors = sieve.sift(register, indexes, tolerance(heaviest), budget);
    Map<Long, Integer> bySlot = new TreeMap<>();
    long[] worth = new long[survivors.size];
    for (int n = 0; n < survivors.size; n++) {
      int hits = survivors.gain(n, register);
      int misses = Survivors.outside(survivors.words, n * survivors.longs, register);
      worth[n] = likelihood.unexplained() * hits - likelihood.contradicted() * misses;
      if (misses <= tolerance(hits + misses)) {
        bySlot.merge(
            survivors.events[n] & Events.SLOT_MASK,
            n,
            (old, other) ->
                worth[other] > worth[old]
                        || (worth[other] == worth[old]
                            && survivors.events[other] < survivors.events[old])
                    ? other
                    : old);
      }
    }
    return new Decoded(
        survivors.complete ? Status.ESTIMATE : Status.GAVE_UP,
        bySlot.values().stream().mapToLong(n -> survivors.events[n]).toArray());
  }

  private int tolerance(int weight) {
    return tolerances.computeIfAbsent(
        weight,
        w -> {
          BinomialDistribution own = new BinomialDistribution(w, design.noise().oneToZero());
          BinomialDistribution stray = new BinomialDistribution(w, zeroShare);
          IntToDoubleFunction errors =
              t ->
                  design.frame().events() * (1 - own.cumulativeProbability(t))
                      + (double) design.codewords() * stray.cumulativeProbability(t);
          return IntStream.range(0, w)
              .boxed()
              .min(Comparator.comparingDouble(errors::applyAsDouble))
              .orElse(0);
        });
  }
}
