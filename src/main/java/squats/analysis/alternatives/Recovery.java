package squats.analysis.alternatives;

import java.util.function.DoubleUnaryOperator;

/** Finds a sparse signal from its projections. */
public interface Recovery {
  /** {@code rounding} is what the sender did to each projection. */
  double[] recover(Sensing sensing, double[] measured, DoubleUnaryOperator rounding);

  /** A copy in which all but this many of the largest magnitudes are 0. */
  static double[] largest(double[] x, int count) {
    double[] kept = new double[x.length];
    for (int n = 0; n < count; n++) {
      int best = 0;
      double size = 0;
      for (int i = 0; i < x.length; i++) {
        if (Math.abs(x[i]) > size && kept[i] == 0) {
          best = i;
          size = Math.abs(x[i]);
        }
      }
      if (size > 0) {
        kept[best] = x[best];
      }
    }
    return kept;
  }
}
