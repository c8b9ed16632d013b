package squats.decode;

import java.util.function.Supplier;
import squats.codebook.Codebook;
import squats.codebook.Hashed;
import squats.codebook.LevelGroups;
import squats.codebook.StoredCodebook;

/** CoMa's elimination: discards every codeword with a one where the register has a zero. */
public interface Sieve {
  /** The survivors among the events with an index below {@code indexes}. */
  Survivors sift(long[] register, int indexes, Budget budget);

  /**
   * The same for a noisy register: a survivor may have up to {@code misses} ones where it has
   * zeros.
   */
  Survivors sift(long[] register, int indexes, int misses, Budget budget);

  /** Makes sieves, one for each thread; they share their tables. */
  static Supplier<Sieve> factory(Codebook codebook) {
    if (codebook instanceof LevelGroups groups) {
      Supplier<Sieve> shared = factory(groups.drawn());
      return () -> new GroupSieve(groups, shared.get());
    }
    return codebook instanceof Hashed hashed
        ? HashSieve.factory(hashed)
        : TableSieve.factory((StoredCodebook) codebook);
  }
}
