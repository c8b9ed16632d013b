package squats.model.decode;

/**
 * How to decode.
 *
 * @param budget the steps that one register may take before it is given up
 * @param seed breaks CoMa's ties
 */
public record Decoding(Decoder decoder, long budget, long seed) {
  public static final long DEFAULT_BUDGET = 50_000_000;

  public static Decoding of(Decoder decoder) {
    return new Decoding(decoder, DEFAULT_BUDGET, 1);
  }
}
