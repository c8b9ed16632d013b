package squats.model.design;

/**
 * Which codebook to draw or read.
 *
 * @param kind its name in the design file
 * @param counted whether a word ends in a count of its events; see {@link RegisterSum}
 * @param bits b, the length of a codeword
 * @param file where the words are listed, relative to the design file; empty if they are drawn
 */
public record CodebookSpec(
    String kind, Addition addition, boolean counted, int bits, long seed, String file) {
  public static final int MAX_REGISTER_BITS = 16_384;

  /** Whether the words come from a file, and not from the seed. */
  public boolean listed() {
    return !file.isEmpty();
  }
}
