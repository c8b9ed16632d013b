package squats.model.family;

import squats.model.codebook.Codebook;
import squats.model.codebook.LevelGroups;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.encode.Codewords;
import squats.model.encode.Model;
import squats.model.encode.RegisterCode;

/** A kind whose events each add a codeword to the register. */
public interface CodewordKind extends Kind {
  /** The words for a shape. They must never change once released. */
  Codebook codebook(Design design, Shape shape, Listing listing);

  /** What follows from the words, for a codebook that {@link #codebook} made. */
  Blueprint blueprint(Design design, Codebook words);

  @Override
  default Blueprint blueprint(Model model) {
    return blueprint(model.design(), model.codebook().drawn());
  }

  @Override
  default RegisterCode code(Design design, Listing listing) {
    Codebook drawn = codebook(design, Shape.drawn(design), listing);
    return new Codewords(
        design,
        design.levelGroups() == 1
            ? drawn
            : new LevelGroups(Shape.of(design), drawn, design.levelGroups()));
  }
}
