package squats.model.family;

import java.util.Optional;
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
    return new Model(
        design,
        Kinds.of(design).code(design, listing),
        design.intake().parallel() ? Optional.of(Kinds.laneQueue(design)) : Optional.empty());
  }

  /** What the hardware and the C encoder need to know of the model's words. */
  public static Blueprint blueprint(Model model) {
    return Kinds.of(model.design()).blueprint(model);
  }
}
