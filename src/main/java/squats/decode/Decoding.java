package squats.decode;

/**
 * How to decode.
 *
 * @param budget the steps that one register may take before it is given up
 * @param seed breaks CoMa's ties
 */
public record Decoding(Method method, long budget, long seed) {
  /** The decoders. */
  public enum Method {
    ML,
    COMA,
    DD,
    SCOMP,
    NOISY_COMA
  }

  public static final long DEFAULT_BUDGET = 50_000_000;

  public static Decoding of(Method method) {
    return new Decoding(method, DEFAULT_BUDGET, 1);
  }
}
