package squats.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import squats.codebook.SplitMix64;
import squats.design.Design;
import squats.design.Framing;
import squats.encoder.Model;
import squats.encoder.Register;

/**
 * Decodes whole frames. One serves one thread; a frame's result depends on nothing but the frame.
 */
public final class FrameDecoder {
  private final Framing frame;
  private final Decoding decoding;
  private final Sieve sieve;
  private final Rules rules;
  private final Rules capacity;

  public FrameDecoder(Design design, Decoding decoding, Sieve sieve) {
    frame = design.frame();
    this.decoding = decoding;
    this.sieve = sieve;
    rules = Rules.of(design);
    capacity = Rules.capacity(design);
  }

  /** Makes decoders, one for each thread; they share their tables. */
  public static Supplier<FrameDecoder> factory(Model model, Decoding decoding) {
    Supplier<Sieve> sieves = Sieve.factory(model.codebook());
    return () -> new FrameDecoder(model.design(), decoding, sieves.get());
  }

  /** Decodes the registers of the frame with this number. */
  public Decoded decode(long number, List<Register> registers) {
    Register last = registers.get(registers.size() - 1);
    if (last.dropped()) {
      return new Decoded(Status.DROPPED, new long[0]);
    }
    Decoded decoded;
    if (decoding.method() == Decoding.Method.ML && frame.spills() && registers.size() > 1) {
      decoded =
          SpillChain.decode(
              registers.stream().map(r -> exact(r.bits(), frame.samples())).toList(), rules);
    } else {
      SplitMix64 random = SplitMix64.stream(decoding.seed(), number);
      List<Decoded> parts = new ArrayList<>(registers.size());
      for (Register register : registers) {
        int group = frame.spills() ? 0 : parts.size();
        parts.add(
            decodeAlone(register.bits(), frame.groupLength(group), random)
                .delayed(frame.groupStart(group)));
      }
      decoded = Decoded.join(parts);
    }
    return last.overflow() ? decoded.with(Status.OVERLOADED) : decoded;
  }

  private Decoded decodeAlone(long[] register, int indexes, SplitMix64 random) {
    return switch (decoding.method()) {
      case ML -> exact(register, indexes).decode(rules);
      case COMA -> estimate(register, indexes, survivors -> Heuristics.coma(survivors, random));
      case DD ->
          estimate(register, indexes, survivors -> Heuristics.explain(register, survivors, false));
      case SCOMP ->
          estimate(register, indexes, survivors -> Heuristics.explain(register, survivors, true));
    };
  }

  private Exact exact(long[] register, int indexes) {
    Budget budget = new Budget(decoding.budget());
    return new Exact(register, sieve.sift(register, indexes, budget), capacity, budget);
  }

  private Decoded estimate(long[] register, int indexes, Function<Survivors, long[]> choose) {
    Survivors survivors = sieve.sift(register, indexes, new Budget(decoding.budget()));
    Status status = survivors.cover(register) ? Status.ESTIMATE : Status.INCONSISTENT;
    return new Decoded(survivors.complete ? status : Status.GAVE_UP, choose.apply(survivors));
  }
}
