package squats.codes.stored;

import java.util.List;
import squats.model.family.ArrayKind;
import squats.model.family.Family;
import squats.model.family.Kind;

/** The codebooks that a ROM holds: a word for each event that can occur. */
public final class StoredFamily implements Family {
  /** For the registry. */
  public StoredFamily() {}

  @Override
  public List<Kind> kinds() {
    return List.of(new Bernoulli(), new ConstantWeight(), new Listed());
  }

  @Override
  public List<ArrayKind> arrayKinds() {
    return kinds().stream().<ArrayKind>map(StoredArrayKind::new).toList();
  }
}
