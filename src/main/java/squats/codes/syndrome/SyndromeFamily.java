package squats.codes.syndrome;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import squats.devices.base.Planned;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.decode.Decoder;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.family.ArrayKind;
import squats.model.family.Blueprint;
import squats.model.family.Circuit;
import squats.model.family.CodewordKind;
import squats.model.family.Family;
import squats.model.family.Kind;
import squats.util.Bits;
import squats.util.GaloisField;
import squats.util.Names;

/** The syndrome register. It is the family's only kind for sampled signals. */
public final class SyndromeFamily implements Family, CodewordKind {
  /** For the registry. */
  public SyndromeFamily() {}

  @Override
  public List<Kind> kinds() {
    return List.of(this);
  }

  @Override
  public List<ArrayKind> arrayKinds() {
    return List.of(new XorKind());
  }

  @Override
  public String name() {
    return "syndrome";
  }

  @Override
  public Addition addition() {
    return Addition.XOR;
  }

  @Override
  public boolean counted() {
    return true;
  }

  @Override
  public OptionalLong derivedBits(Design sizes) {
    return OptionalLong.of(SumLayout.of(Shape.drawn(sizes)).bits());
  }

  @Override
  public void check(Design design) {
    int most = (1 << GaloisField.MOST_BITS) - 1;
    if (design.slots() > most) {
      throw design
          .settings()
          .refuse(
              Key.SAMPLES,
              Names.format(
                  "a syndrome register tells up to %,d samples apart, those of all sensors together, and this one would need %,d; use fewer samples, or frame.groups",
                  most, design.slots()));
    }
  }

  @Override
  public List<String> warnings(Design design) {
    return design.noise().any()
        ? List.of(
            design
                    .settings()
                    .place(design.noise().zeroToOne() > 0 ? Key.ZERO_TO_ONE : Key.ONE_TO_ZERO)
                + ": one flipped bit ruins a syndrome register, and can give wrong events with a good status; set rtl.output_bits and rtl.correct_flips")
        : List.of();
  }

  @Override
  public Planned planned() {
    return Planned.SHOWN;
  }

  /** A field has one place fewer than a power of two. */
  @Override
  public int favouredSamples(int powerOfTwo, int sensors) {
    return ((powerOfTwo << Bits.width(sensors - 1)) - 1) / sensors;
  }

  @Override
  public Codebook codebook(Design design, Shape shape, Listing listing) {
    return new Syndromes(shape);
  }

  @Override
  public List<Decoder> decoders() {
    return List.of(Algebraic.DECODER);
  }

  /** It errs only if a bit flips. */
  @Override
  public double errorRate(Design design) {
    return design.codebook().bits() * design.noise().worse();
  }

  @Override
  public OptionalDouble hiddenOverload(Design design) {
    return OptionalDouble.of(errorRate(design));
  }

  @Override
  public Circuit circuit(Design design) {
    return new Circuit("codes/syndrome", List.of(), 1, 0, false, true);
  }

  @Override
  public Blueprint blueprint(Design design, Codebook words) {
    return new SyndromeBlueprint((Syndromes) words);
  }

  @Override
  public String purpose() {
    return "merges the sensors of a network in the fewest bits, and is never ambiguous";
  }
}
