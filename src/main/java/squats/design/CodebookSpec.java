package squats.design;

/**
 * Which codebook to draw or read.
 *
 * @param bits b, the length of a codeword
 * @param file for the kind {@code file}, its path relative to the design file; else empty
 */
public record CodebookSpec(Kind kind, int bits, long seed, String file) {
  /** The constructions. */
  public enum Kind {
    BERNOULLI,
    CONSTANT_WEIGHT,
    HASHED,
    FILE
  }

  /** Whether the codewords are in a table. */
  public boolean stored() {
    return kind != Kind.HASHED;
  }
}
