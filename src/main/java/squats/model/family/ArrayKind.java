package squats.model.family;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import squats.model.array.ArrayDesign;
import squats.model.array.ArraySize;
import squats.model.array.WireMap;
import squats.model.array.WireTable;
import squats.model.design.Key;
import squats.model.design.Settings;

/** One value of {@code codebook.kind} for an array: its rules and its wiring. */
public interface ArrayKind {
  /** What a kind is to the planner. */
  enum Role {
    /** It is chosen unless the user names another. */
    USUAL,
    /** It is tried beside that one if hits last. */
    FOR_HELD_HITS,
    /** Every wiring is shown beside it. */
    BASELINE,
    /** It cannot be planned. */
    NONE
  }

  /** A design that the planner may try, with what is known before its wiring is made. */
  record Variant(Settings settings, int wires, int guaranteed) {}

  /** Its name in the design file, in lower case. */
  String name();

  /** The keys of {@code [codebook]} that it reads, besides the kind and the bits. */
  Set<Key> keys();

  default Role role() {
    return Role.NONE;
  }

  /**
   * Makes the wiring, or refuses the design by {@link Settings#refuse}. A wiring must never change
   * once released.
   *
   * @param file reads {@code codebook.file}
   */
  WireMap wire(ArrayDesign design, Supplier<WireTable> file);

  /** The wirings of this kind that are worth trying on an array, for any k, by rising wires. */
  default List<Variant> variants(ArraySize size, Settings base) {
    return List.of();
  }
}
