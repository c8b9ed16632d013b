package squats.model.codebook;

/**
 * CoMa's elimination, for words that add by OR: it discards every codeword that has ones where the
 * register has zeros. One serves one thread.
 */
public interface Sieve {
  /**
   * The events with an index below {@code indexes} whose words have at most {@code misses} such
   * ones. Without noise that is 0.
   */
  Survivors sift(long[] register, int indexes, int misses, Budget budget);
}
