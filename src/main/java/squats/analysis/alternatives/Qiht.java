package squats.analysis.alternatives;

import java.util.function.DoubleUnaryOperator;

/**
 * Quantized iterative hard thresholding, after Jacques, Degraux and De Vleeschouwer. The iteration
 * can cycle, so the result is the iterate whose rounded projections are nearest to the measured
 * ones.
 *
 * @param step in units of 1 / m, for m projections
 */
public record Qiht(int events, double step, int iterations) implements Recovery {
  @Override
  public double[] recover(Sensing sensing, double[] measured, DoubleUnaryOperator rounding) {
    double[] x = new double[sensing.length()];
    double[] best = x;
    double least = Double.POSITIVE_INFINITY;
    double gain = step / sensing.projections();
    for (int n = 0; n <= iterations && least > 0; n++) {
      double[] residual = sensing.project(x);
      double misfit = 0;
      for (int row = 0; row < residual.length; row++) {
        residual[row] = measured[row] - rounding.applyAsDouble(residual[row]);
        misfit += residual[row] * residual[row];
      }
      if (misfit < least) {
        least = misfit;
        best = x;
      }
      double[] next = sensing.correlate(residual);
      for (int i = 0; i < next.length; i++) {
        next[i] = x[i] + gain * next[i];
      }
      x = Recovery.largest(next, events);
    }
    return best;
  }
}
