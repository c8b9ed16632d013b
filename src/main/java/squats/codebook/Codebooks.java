package squats.codebook;

import java.util.Optional;
import squats.base.Names;
import squats.design.Design;
import squats.design.Key;

/** Draws the codebook that a design names. */
public final class Codebooks {
  private Codebooks() {}

  /** Any kind but {@code file}, which is read and not drawn. */
  public static Codebook draw(Design design) {
    Codebook drawn = draw(design, Shape.drawn(design));
    return design.levelGroups() == 1
        ? drawn
        : new LevelGroups(Shape.of(design), drawn, design.levelGroups());
  }

  private static Codebook draw(Design design, Shape shape) {
    long seed = design.codebook().seed();
    Optional<Codebook> drawn =
        switch (design.codebook().kind()) {
          case BERNOULLI -> Bernoulli.draw(shape, seed);
          case CONSTANT_WEIGHT -> ConstantWeight.draw(shape, seed, design.codewords());
          case HASHED -> Optional.of(Hashed.draw(shape, seed));
          case FILE ->
              throw design
                  .settings()
                  .refuse(Key.KIND, "a codebook file needs a design that is loaded from a file");
        };
    return drawn.orElseThrow(
        () ->
            design
                .settings()
                .refuse(
                    Key.BITS,
                    Names.format(
                        "%d bits are too few to draw %,d distinct codewords for %d events; use more bits",
                        shape.bits(), design.codewords(), shape.events())));
  }
}
