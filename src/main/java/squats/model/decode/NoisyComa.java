package squats.model.decode;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.Sieve;
import squats.model.codebook.Survivors;
import squats.model.design.Design;
import squats.model.encode.Model;

/**
 * CoMa for a noisy register: a codeword survives if few enough of its ones came in as zeros, and
 * each slot takes its likeliest survivor. The tolerance depends on the word's weight, and makes the
 * expected number of lost and stray events in a register of k events least.
 */
record NoisyComa(Decoder withoutNoise) implements Decoder {

  @Override
  public String name() {
    return "noisy-coma";
  }

  @Override
  public String summary() {
    return "As coma, but a codeword may have lost a few ones on a noisy link.";
  }

  @Override
  public Supplier<RegisterDecoder> prepare(Model model) {
    if (!model.design().noise().any()) {
      return withoutNoise.prepare(model);
    }
    Codebook codebook = model.codebook();
    IntSummaryStatistics weights = codebook.weights();
    Supplier<Sieve> sieves = codebook.sieves();
    return () -> new Worker(model.design(), sieves.get(), weights);
  }

  private static final class Worker implements RegisterDecoder {
    private final Design design;
    private final Sieve sieve;
    private final Likelihood likelihood;
    private final int heaviest;
    private final double zeroShare;
    private final Map<Integer, Integer> tolerances = new HashMap<>();

    /** {@code weights} are those of a sample of the codewords. */
    Worker(Design design, Sieve sieve, IntSummaryStatistics weights) {
      this.design = design;
      this.sieve = sieve;
      likelihood = Likelihood.of(design.noise());
      heaviest = weights.getMax();
      double empty =
          Math.pow(1 - weights.getAverage() / design.codebook().bits(), design.frame().events());
      zeroShare =
          empty * (1 - design.noise().zeroToOne()) + (1 - empty) * design.noise().oneToZero();
    }

    @Override
    public Decoded decode(long[] register, int indexes, Attempt attempt) {
      Survivors survivors = sieve.sift(register, indexes, tolerance(heaviest), attempt.budget());
      Map<Long, Integer> bySlot = new TreeMap<>();
      long[] worth = new long[survivors.size()];
      for (int n = 0; n < survivors.size(); n++) {
        int hits = survivors.gain(n, register);
        int misses = Survivors.outside(survivors.words(), n * survivors.longs(), register);
        worth[n] = likelihood.unexplained() * hits - likelihood.contradicted() * misses;
        if (misses <= tolerance(hits + misses)) {
          bySlot.merge(
              survivors.event(n) & Events.SLOT_MASK,
              n,
              (old, other) ->
                  worth[other] > worth[old]
                          || (worth[other] == worth[old]
                              && survivors.event(other) < survivors.event(old))
                      ? other
                      : old);
        }
      }
      return new Decoded(
          survivors.complete() ? Status.ESTIMATE : Status.GAVE_UP,
          bySlot.values().stream().mapToLong(n -> survivors.event(n)).toArray());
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
}
