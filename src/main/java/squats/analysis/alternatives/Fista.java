package squats.analysis.alternatives;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Beck and Teboulle's accelerated shrinkage, which minimises |A x - y|^2 / 2 + lambda |x|_1.
 *
 * @param penalty lambda, as a share of the smallest one that makes x all zero
 * @param refit unless 0, only this many of the largest samples stay, and least squares undoes their
 *     shrinkage
 */
public record Fista(double penalty, int refit, int iterations) implements Recovery {
  @Override
  public double[] recover(Sensing sensing, double[] measured, DoubleUnaryOperator rounding) {
    double step = 1 / (sensing.norm() * sensing.norm());
    double shrink =
        step * penalty * Arrays.stream(sensing.correlate(measured)).map(Math::abs).max().orElse(0);
    double[] x = new double[sensing.length()];
    double[] ahead = new double[x.length];
    double t = 1;
    for (int n = 0; n < iterations; n++) {
      double[] residual = sensing.project(ahead);
      for (int row = 0; row < residual.length; row++) {
        residual[row] = measured[row] - residual[row];
      }
      double[] descent = sensing.correlate(residual);
      double nextT = (1 + Math.sqrt(1 + 4 * t * t)) / 2;
      double momentum = (t - 1) / nextT;
      double moved = 0;
      for (int i = 0; i < x.length; i++) {
        double free = ahead[i] + step * descent[i];
        double next = Math.abs(free) > shrink ? free - Math.copySign(shrink, free) : 0;
        moved += Math.abs(next - ahead[i]) + Math.abs(next - x[i]);
        ahead[i] = next + momentum * (next - x[i]);
        x[i] = next;
      }
      t = nextT;
      if (moved <= shrink / 20) {
        break;
      }
    }
    return refit == 0 ? x : sensing.refit(Recovery.largest(x, refit), measured);
  }
}
