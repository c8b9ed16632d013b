package squats.codes.disjunct;

import java.util.List;
import squats.model.family.ArrayKind;
import squats.model.family.Family;
import squats.model.family.Kind;

/** The wirings in blocks. They are for arrays only. */
public final class DisjunctFamily implements Family {
  /** For the registry. */
  public DisjunctFamily() {}

  @Override
  public List<Kind> kinds() {
    return List.of();
  }

  @Override
  public List<ArrayKind> arrayKinds() {
    return List.of(new Disjunct(), new RowsColumns());
  }
}
