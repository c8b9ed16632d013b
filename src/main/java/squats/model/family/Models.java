package squats.model.family;

import squats.model.codebook.Codebook;
import squats.model.codebook.LevelGroups;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.encode.Model;

/** Gives a design its codebook. */
public final class Models {
  private Models() {}

  /** For a kind that draws its words. */
  public static Model of(Design design) {
    return of(
        design,
        shape -> {
          throw design
              .settings()
              .refuse(Key.KIND, "a codebook file needs a design that is loaded from a file");
        });
  }

  public static Model of(Design design, Kind.Listing listing) {
    Codebook drawn = Kinds.of(design).codebook(design, Shape.drawn(design), listing);
    return new Model(
        design,
        design.levelGroups() == 1
            ? drawn
            : new LevelGroups(Shape.of(design), drawn, design.levelGroups()));
  }

  /** What the hardware and the C encoder need to know of the model's words. */
  public static Blueprint blueprint(Model model) {
    return Kinds.of(model.design()).blueprint(model.design(), model.codebook().drawn());
  }
}
