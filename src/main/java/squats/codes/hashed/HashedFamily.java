package squats.codes.hashed;

import java.util.List;
import java.util.OptionalDouble;
import squats.devices.base.Planned;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.family.Blueprint;
import squats.model.family.Circuit;
import squats.model.family.CodewordKind;
import squats.model.family.FalsePositives;
import squats.model.family.Family;
import squats.model.family.Kind;
import squats.util.Bits;

/** The hashed codebook, which is computed and needs no ROM. It is the family's only kind. */
public final class HashedFamily implements Family, CodewordKind {
  /** For the registry. */
  public HashedFamily() {}

  @Override
  public List<Kind> kinds() {
    return List.of(this);
  }

  @Override
  public String name() {
    return "hashed";
  }

  /** Two for each bit of an event's address. */
  @Override
  public int leastBits(Design sizes) {
    return 2
        * (Bits.width(sizes.network().sensors() - 1)
            + Bits.width(sizes.frame().longestGroup() - 1)
            + Bits.width(sizes.bookCodes().top()));
  }

  /** A whole block. */
  @Override
  public int bitStep(Design design) {
    return 1 << HashLayout.of(Shape.drawn(design)).selectBits();
  }

  @Override
  public List<String> warnings(Design design) {
    return FalsePositives.warnings(design);
  }

  @Override
  public Planned planned() {
    return Planned.ALWAYS;
  }

  @Override
  public Codebook codebook(Design design, Shape shape, Listing listing) {
    return Hashed.draw(shape, design.codebook().seed());
  }

  @Override
  public double errorRate(Design design) {
    return new HashedErrors(design).errorRate(design);
  }

  @Override
  public OptionalDouble hiddenOverload(Design design) {
    return OptionalDouble.of(
        new HashedErrors(design).overloadRate(design, design.frame().events() + 1));
  }

  @Override
  public Circuit circuit(Design design) {
    return Circuit.computed("codes/hashed", "onehot");
  }

  @Override
  public Blueprint blueprint(Design design, Codebook words) {
    return new HashedBlueprint((Hashed) words);
  }

  @Override
  public String purpose() {
    return "the paper's OR register: merges with duplicates, and survives flipped bits";
  }
}
