package squats.model.codebook;

/** Sifts each group of levels through the shared codebook, and pools the survivors. */
record GroupSieve(LevelGroups codebook, Sieve shared) implements Sieve {

  @Override
  public Survivors sift(long[] register, int indexes, int misses, Budget budget) {
    Survivors all = new Survivors(register.length);
    for (int group = 0; group < codebook.groups(); group++) {
      Survivors some = shared.sift(codebook.part(register, group), indexes, misses, budget);
      all.cutShortUnless(some.complete());
      for (int n = 0; n < some.size(); n++) {
        long event = codebook.event(some.event(n), group);
        if (event >= 0 && !all.add(event, codebook.word(event), 0)) {
          return all;
        }
      }
    }
    return all;
  }
}
