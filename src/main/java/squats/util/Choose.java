package squats.util;

/** Binomial coefficients up to some size, as natural logarithms. */
public final class Choose {
  private final double[] logFactorial;

  public Choose(int most) {
    logFactorial = new double[most + 1];
    for (int n = 2; n <= most; n++) {
      logFactorial[n] = logFactorial[n - 1] + StrictMath.log(n);
    }
  }

  /** Minus infinity where there is no way to choose. */
  public double log(int n, int r) {
    return r < 0 || r > n
        ? Double.NEGATIVE_INFINITY
        : logFactorial[n] - logFactorial[r] - logFactorial[n - r];
  }
}
