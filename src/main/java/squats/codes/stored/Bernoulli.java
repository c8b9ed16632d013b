package squats.codes.stored;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import squats.devices.base.Planned;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.family.ConfusableSets;
import squats.util.SplitMix64;

/** The paper's codebook: every bit is set with probability ln 2 / k. */
final class Bernoulli extends StoredKind {
  private static final double LN_2 = 0.6931471805599453;
  private static final int MOST_EXCESS = 64;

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

  @Override
  public double errorRate(Design design) {
    return competitors(design).errorRate(design);
  }

  /**
   * Words differ in weight, so a heavy one can equal the OR of many. Hence every count is tried.
   */
  @Override
  public OptionalDouble hiddenOverload(Design design) {
    int k = design.frame().events();
    ConfusableSets competitors = competitors(design);
    long unflagged =
        design.network().distributed() ? (long) k * design.network().sensors() : Long.MAX_VALUE;
    long most = Math.min(design.slots(), Math.min(unflagged, k + (long) MOST_EXCESS));
    return IntStream.rangeClosed(k + 1, (int) most)
        .mapToDouble(events -> competitors.overloadRate(design, events))
        .max();
  }

  /** Bits are independent, and one differs if no shared word sets it and just one side does. */
  private static ConfusableSets competitors(Design design) {
    Shape shape = Shape.drawn(design);
    double clear = 1 - LN_2 / shape.events();
    return (shared, replaced, others) -> {
      double differs =
          Math.pow(clear, shared)
              * (Math.pow(clear, replaced)
                  + Math.pow(clear, others)
                  - 2 * Math.pow(clear, replaced + others));
      return ConfusableSets.ways((double) shape.size(), others)
          * Math.pow(1 - differs * (1 - design.noise().confusion()), shape.bits());
    };
  }
}
