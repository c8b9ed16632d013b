package squats.model.family;

import java.util.Optional;

/**
 * A codebook as hardware and as C. The family's templates see it as {@code $blueprint}, and may
 * call any public method of its class.
 */
public interface Blueprint {
  /** What one sensor's codebook module is made of. */
  Inventory inventory();

  /** Why the C header has no encoder; empty if it has one. */
  default Optional<String> whyNoCEncoder() {
    return Optional.empty();
  }

  /** Whether the C encoder has a source file too, from the family's {@code codebook.c.vm}. */
  default boolean hasCSource() {
    return false;
  }
}
