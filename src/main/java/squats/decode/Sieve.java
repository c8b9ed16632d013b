package squats.decode;

import java.util.function.Supplier;
import squats.codebook.Codebook;
import squats.codebook.Hashed;
import squats.codebook.StoredCodebook;

/** CoMa's elimination: discards every codeword with a one where the register has a zero. */
public interface Sieve {
  /** The survivors among the events with an index below {@code indexes}. */
  Survivors sift(long[] register, int indexes, Budget budget);

  /** Makes sieves, one for each thread; they share their tables. */
  static Supplier<Sieve> factory(Codebook codebook) {
    return codebook instanceof Hashed hashed
        ? HashSieve.factory(hashed)
        : TableSieve.factory((StoredCodebook) codebook);
  }
}
