package squats.model.decode;

import java.util.function.Supplier;
import squats.model.codebook.Sieve;
import squats.model.codebook.Survivors;
import squats.model.encode.Model;
import squats.util.SplitMix64;

/** A decoder that picks among the codewords that fit in a register, with no search. */
record SearchFreeDecoder(String name, String summary, Choice choice) implements Decoder {
  /** Gives the events, sorted and at most one in a slot. */
  interface Choice {
    long[] among(long[] register, Survivors survivors, SplitMix64 random);
  }

  @Override
  public Supplier<RegisterDecoder> prepare(Model model) {
    Supplier<Sieve> sieves = model.codebook().sieves();

    return () -> {
      Sieve sieve = sieves.get();
      return (register, indexes, attempt) -> {
        Survivors survivors = sieve.sift(register, indexes, 0, attempt.budget());

        return new Decoded(
            survivors.complete() ? Status.ESTIMATE : Status.GAVE_UP,
            choice.among(register, survivors, attempt.random()));
      };
    };
  }
}
