package squats.analysis.alternatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import squats.util.SplitMix64;

/** A matrix of standard Gaussian entries for each sensor: together, one block-diagonal matrix A. */
public final class Sensing {
  /** The blocks, transposed, so that a sample's weights are adjacent. */
  private final List<DMatrixRMaj> blocks = new ArrayList<>();

  private final int samples;
  private final int projections;
  private final double norm;

  /** Samples and projections count for one sensor. */
  public Sensing(int sensors, int samples, int projections, long seed) {
    this.samples = samples;
    this.projections = projections;
    SplitMix64 random = new SplitMix64(seed);
    for (int sensor = 0; sensor < sensors; sensor++) {
      DMatrixRMaj block = new DMatrixRMaj(samples, projections);
      Arrays.setAll(block.data, i -> random.gaussian());
      blocks.add(block);
    }
    norm = blocks.stream().mapToDouble(NormOps_DDRM::inducedP2).max().orElseThrow();
  }

  /** A x, at a cost that falls with the zeros in x. */
  public double[] project(double[] x) {
    double[] y = new double[blocks.size() * projections];
    for (int i = 0; i < x.length; i++) {
      if (x[i] != 0) {
        double[] weights = blocks.get(i / samples).data;
        int from = i % samples * projections;
        int to = i / samples * projections;
        for (int row = 0; row < projections; row++) {
          y[to + row] += x[i] * weights[from + row];
        }
      }
    }
    return y;
  }

  /** The transpose of A, times y. */
  double[] correlate(double[] y) {
    double[] x = new double[length()];
    DMatrixRMaj in = new DMatrixRMaj(projections, 1);
    DMatrixRMaj out = new DMatrixRMaj(samples, 1);
    for (int sensor = 0; sensor < blocks.size(); sensor++) {
      System.arraycopy(y, sensor * projections, in.data, 0, projections);
      CommonOps_DDRM.mult(blocks.get(sensor), in, out);
      System.arraycopy(out.data, 0, x, sensor * samples, samples);
    }
    return x;
  }

  /**
   * The least-squares fit to y on the places where x is not 0; x itself if no single fit exists.
   */
  double[] refit(double[] x, double[] y) {
    int[] support = IntStream.range(0, x.length).filter(i -> x[i] != 0).toArray();
    if (support.length == 0 || support.length > projections) {
      return x;
    }
    DMatrixRMaj columns = new DMatrixRMaj(y.length, support.length);
    for (int n = 0; n < support.length; n++) {
      int sensor = support[n] / samples;
      for (int row = 0; row < projections; row++) {
        columns.set(
            sensor * projections + row, n, blocks.get(sensor).get(support[n] % samples, row));
      }
    }
    DMatrixRMaj fit = new DMatrixRMaj(support.length, 1);
    if (!CommonOps_DDRM.solve(columns, DMatrixRMaj.wrap(y.length, 1, y), fit)) {
      return x;
    }
    double[] fitted = new double[x.length];
    for (int n = 0; n < support.length; n++) {
      fitted[support[n]] = fit.get(n);
    }
    return fitted;
  }

  int length() {
    return blocks.size() * samples;
  }

  int projections() {
    return projections;
  }

  /** The largest singular value. */
  double norm() {
    return norm;
  }
}
