package squats.model.family;

import java.util.List;

/**
 * Kinds of codebook that share their code. A family is registered by one line in {@code
 * META-INF/services/squats.model.family.Family}, and nothing else outside its package names it.
 */
public interface Family {
  List<Kind> kinds();

  /** The kinds that can wire an array. */
  default List<ArrayKind> arrayKinds() {
    return List.of();
  }
}
