package squats.codes.stored;

import java.util.List;
import java.util.function.Consumer;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.design.CodebookSpec;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.RtlOptions;
import squats.model.family.Blueprint;
import squats.model.family.Circuit;
import squats.model.family.CodewordKind;
import squats.model.family.FalsePositives;
import squats.util.Bits;
import squats.util.Names;

/** What the stored kinds share: the limits of a ROM, and its hardware. */
abstract class StoredKind implements CodewordKind {
  private static final long MAX_ROM_BITS = 1L << 28;
  private static final long MAX_ROM_WORDS = 1L << 22;

  @Override
  public int leastBits(Design sizes) {
    return Bits.width(sizes.codewords());
  }

  @Override
  public int mostBits(Design sizes) {
    return sizes.codewords() > MAX_ROM_WORDS
        ? 0
        : (int) Math.min(CodebookSpec.MAX_REGISTER_BITS, MAX_ROM_BITS / sizes.codewords());
  }

  @Override
  public void check(Design design) {
    if (design.codebook().bits() > mostBits(design)) {
      throw design
          .settings()
          .refuse(
              Key.KIND,
              Names.format(
                  "a stored codebook of %,d words of %d bits is past the ROM limit of %,d words and %,d bits; use kind = \"hashed\", which needs no ROM",
                  design.codewords(), design.codebook().bits(), MAX_ROM_WORDS, MAX_ROM_BITS));
    }
  }

  @Override
  public List<String> warnings(Design design) {
    return FalsePositives.warnings(design);
  }

  /** The position is the address of the sample's first word, which saves a multiplier. */
  @Override
  public Circuit circuit(Design design) {
    boolean imaged = design.rtl().rom() == RtlOptions.Rom.IMAGE;
    int stride = design.bookCodes().count();
    return new Circuit(
        "codes/stored",
        imaged ? List.of() : List.of("table"),
        stride,
        (long) design.frame().longestGroup() * stride,
        imaged,
        false);
  }

  @Override
  public Blueprint blueprint(Design design, Codebook words) {
    return new StoredBlueprint(
        words, circuit(design).positionBits(design), circuit(design).imaged());
  }

  /** Draws distinct words, or refuses a length at which that takes too long. */
  static Codebook draw(Design design, Shape shape, Consumer<long[]> drawInto) {
    return StoredCodebook.draw(shape, drawInto)
        .orElseThrow(
            () ->
                design
                    .settings()
                    .refuse(
                        Key.BITS,
                        Names.format(
                            "%d bits are too few to draw %,d distinct codewords for %d event(s); use more bits",
                            shape.bits(), design.codewords(), shape.events())));
  }
}
