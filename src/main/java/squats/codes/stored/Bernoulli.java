package squats.codes.stored;

import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.util.SplitMix64;

/** The paper's codebook: every bit is set with probability ln 2 / k. */
final class Bernoulli extends StoredKind {
  private static final double LN_2 = 0.6931471805599453;

  @Override
  public String name() {
    return "bernoulli";
  }

  @Override
  public Planned planned() {
    return Planned.ON_REQUEST;
  }

  @Override
  public Codebook codebook(Design design, Shape shape, Listing listing) {
    SplitMix64 random = new SplitMix64(design.codebook().seed());
    double density = LN_2 / shape.events();
    return draw(
        design,
        shape,
        word -> {
          for (int bit = 0; bit < shape.bits(); bit++) {
            word[bit >>> 6] |= (random.unit() < density ? 1L : 0L) << bit;
          }
        });
  }

  /** Another codeword fits beside k - 1 events, or stands in for one of k. */
  @Override
  public double errorBound(Design design) {
    Shape shape = Shape.drawn(design);
    int k = shape.events();
    double p = LN_2 / k;
    double seen = Math.pow(1 - p, k - 1) * p * (1 - design.noise().confusion());
    return k == 1 && !design.noise().any()
        ? 0
        : (double) shape.size()
            * (Math.pow(1 - seen, shape.bits())
                + k * Math.pow(1 - 2 * seen * (1 - p), shape.bits()));
  }
}
