package squats.model.family;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.model.design.Key;
import squats.model.stage.Stages;
import squats.util.Names;

/** Every key of the design file: the general ones, and those that stages and kinds declare. */
public final class Keys {
  private static final List<Key> ALL =
      Stream.of(Key.general(), Stages.keys(), Kinds.keys())
          .flatMap(List::stream)
          .distinct()
          .collect(Collectors.groupingBy(Key::table, LinkedHashMap::new, Collectors.toList()))
          .values()
          .stream()
          .flatMap(List::stream)
          .toList();

  private Keys() {}

  /** Table by table. */
  public static List<Key> all() {
    return ALL;
  }

  /** The key with this dotted name. */
  public static Optional<Key> named(String path) {
    return Optional.of(new Key(path)).filter(ALL::contains);
  }

  /** What to say of a name that is no key. */
  public static String unknown(String path) {
    String nearest = Names.nearest(path, ALL.stream().map(Key::path).sorted().toList());
    return "unknown key " + Names.quote(path) + "; did you mean " + nearest + "?";
  }
}
