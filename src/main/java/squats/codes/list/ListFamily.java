package squats.codes.list;

import java.util.List;
import squats.model.family.Family;
import squats.model.family.Kind;

/** The two kinds of event list. */
public final class ListFamily implements Family {
  private static final List<Kind> KINDS = List.of(new PlainKind(), new PackedKind());

  /** For the registry. */
  public ListFamily() {}

  @Override
  public List<Kind> kinds() {
    return KINDS;
  }
}
