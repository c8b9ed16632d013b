package squats.model.codebook;

/** Sifts any codebook, by trying each word. It is the reference for the families' own sieves. */
public record ScanSieve(Codebook codebook) implements Sieve {
  @Override
  public Survivors sift(long[] register, int indexes, int misses, Budget budget) {
    Shape shape = codebook.shape();
    Survivors survivors = new Survivors(register.length);
    for (long number = 0; number < shape.size() && survivors.complete(); number++) {
      long event = shape.event(number);
      long[] word = codebook.word(event);
      if (Events.index(event) < indexes && Survivors.outside(word, 0, register) <= misses) {
        survivors.add(event, word, 0);
      }
      survivors.cutShortUnless(budget.spend(register.length));
    }
    return survivors;
  }
}
