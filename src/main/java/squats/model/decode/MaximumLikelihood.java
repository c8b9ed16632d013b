package squats.model.decode;

import java.util.List;
import java.util.function.Supplier;
import squats.model.codebook.Budget;
import squats.model.codebook.Sieve;
import squats.model.design.Design;
import squats.model.encode.Model;

/**
 * The decoder that searches: for every admissible set, or under noise for the likeliest.
 *
 * @param falseAlarm as {@link Fit#FALSE_ALARM}
 */
record MaximumLikelihood(double falseAlarm) implements Decoder {
  @Override
  public String name() {
    return "ml";
  }

  @Override
  public String summary() {
    return "Finds the events by search, and proves whether they are the only answer. Under noise it finds the likeliest.";
  }

  @Override
  public Supplier<RegisterDecoder> prepare(Model model) {
    Design design = model.design();
    Supplier<Sieve> sieves = model.codebook().sieves();
    Admissible rules = Admissible.of(design);
    if (design.noise().any()) {
      NoisyLink link = NoisyLink.of(model, falseAlarm);
      return () -> new Noisy(sieves.get(), rules, link);
    }
    return () -> new Clean(sieves.get(), rules, Admissible.capacity(design));
  }

  @Override
  public boolean checksItself() {
    return true;
  }

  private record Clean(Sieve sieve, Admissible rules, Admissible capacity)
      implements RegisterDecoder {
    @Override
    public Decoded decode(long[] register, int indexes, Attempt attempt) {
      return search(register, indexes, attempt.budget()).decode(rules);
    }

    @Override
    public Decoded decodeSpilled(List<long[]> registers, int indexes, Attempt attempt) {
      return SpillChain.decode(
          registers.size(), r -> search(registers.get(r), indexes, attempt.budget()), rules);
    }

    private Exact search(long[] register, int indexes, Budget budget) {
      return new Exact(register, sieve.sift(register, indexes, 0, budget), capacity, budget);
    }
  }

  private record Noisy(Sieve sieve, Admissible rules, NoisyLink link) implements RegisterDecoder {
    @Override
    public Decoded decode(long[] register, int indexes, Attempt attempt) {
      return search(register, indexes, attempt).decode(rules);
    }

    @Override
    public Decoded decodeSpilled(List<long[]> registers, int indexes, Attempt attempt) {
      return NoisyChain.decode(
          registers.stream().map(bits -> search(bits, indexes, attempt)).toList(), rules);
    }

    private NoisySearch search(long[] register, int indexes, Attempt attempt) {
      return new NoisySearch(register, indexes, sieve, link, attempt);
    }
  }
}
