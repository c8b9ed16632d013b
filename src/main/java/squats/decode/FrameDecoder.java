package squats.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import squats.codebook.Bits;
import squats.codebook.Shape;
import squats.codebook.SplitMix64;
import squats.design.Design;
import squats.design.Framing;
import squats.encoder.Model;
import squats.encoder.Register;

/**
 * Decodes whole frames. One serves one thread; a frame's result depends on nothing but the frame.
 */
public final class FrameDecoder {
  private static final int WEIGHTS_SAMPLED = 256;

  /**
   * No search can better the status of a flagged frame, so it gets only enough steps for a fair
   * guess.
   */
  private static final long STEPS_WHEN_FLAGGED = 2_000_000;

  private final Framing frame;
  private final Decoding decoding;
  private final Sieve sieve;
  private final Rules rules;
  private final Rules capacity;
  private final boolean noisy;
  private final Likelihood likelihood;
  private final NoisyComa noisyComa;
  private long steps;

  private FrameDecoder(Model model, Decoding decoding, Sieve sieve) {
    Design design = model.design();
    frame = design.frame();
    this.decoding = decoding;
    this.sieve = sieve;
    rules = Rules.of(design);
    capacity = Rules.capacity(design);
    noisy = design.noise().any();
    likelihood = Likelihood.of(design.noise());
    Shape shape = model.codebook().shape();
    noisyComa =
        new NoisyComa(
            design,
            LongStream.range(0, Math.min(WEIGHTS_SAMPLED, shape.size()))
                .mapToInt(n -> Bits.count(model.codebook().word(shape.event(n))))
                .summaryStatistics());
  }

  /** Makes decoders, one for each thread; they share their tables. */
  public static Supplier<FrameDecoder> factory(Model model, Decoding decoding) {
    Supplier<Sieve> sieves = Sieve.factory(model.codebook());
    return () -> new FrameDecoder(model, decoding, sieves.get());
  }

  /** Decodes the registers of the frame with this number. */
  public Decoded decode(long number, List<Register> registers) {
    Register last = registers.get(registers.size() - 1);
    if (last.dropped()) {
      return new Decoded(Status.DROPPED, new long[0]);
    }
    steps = last.overflow() ? Math.min(decoding.budget(), STEPS_WHEN_FLAGGED) : decoding.budget();
    if (decoding.method() == Decoding.Method.ML && frame.spills() && registers.size() > 1) {
      return noisy
          ? NoisyChain.decode(
              registers.stream().map(r -> likeliest(r.bits(), frame.samples())).toList(), rules)
          : SpillChain.decode(
              registers.stream().map(r -> exact(r.bits(), frame.samples())).toList(), rules);
    }
    SplitMix64 random = SplitMix64.stream(decoding.seed(), number);
    List<Decoded> parts = new ArrayList<>(registers.size());
    for (Register register : registers) {
      int group = frame.spills() ? 0 : parts.size();
      parts.add(
          decodeAlone(register.bits(), frame.groupLength(group), random)
              .delayed(frame.groupStart(group)));
    }
    Decoded decoded = Decoded.join(parts);
    return last.overflow() ? decoded.with(Status.OVERLOADED) : decoded;
  }

  private Decoded decodeAlone(long[] register, int indexes, SplitMix64 random) {
    return switch (decoding.method()) {
      case ML ->
          noisy
              ? likeliest(register, indexes).decode(rules)
              : exact(register, indexes).decode(rules);
      case COMA -> estimate(register, indexes, survivors -> Heuristics.coma(survivors, random));
      case DD ->
          estimate(register, indexes, survivors -> Heuristics.explain(register, survivors, false));
      case SCOMP ->
          estimate(register, indexes, survivors -> Heuristics.explain(register, survivors, true));
      case NOISY_COMA ->
          noisy
              ? noisyComa.decode(register, indexes, sieve, budget())
              : estimate(register, indexes, survivors -> Heuristics.coma(survivors, random));
    };
  }

  private Budget budget() {
    return new Budget(steps);
  }

  private Exact exact(long[] register, int indexes) {
    Budget budget = budget();
    return new Exact(register, sieve.sift(register, indexes, budget), capacity, budget);
  }

  private NoisyExact likeliest(long[] register, int indexes) {
    return new NoisyExact(register, indexes, sieve, likelihood, budget());
  }

  private Decoded estimate(long[] register, int indexes, Function<Survivors, long[]> choose) {
    Survivors survivors = sieve.sift(register, indexes, budget());
    Status status = noisy || survivors.cover(register) ? Status.ESTIMATE : Status.INCONSISTENT;
    return new Decoded(survivors.complete ? status : Status.GAVE_UP, choose.apply(survivors));
  }
}
