package squats.model.family;

import java.util.Map;
import java.util.Optional;
import squats.model.stage.Bill;

/**
 * A codebook as hardware and as C. The family's templates see it as {@code $blueprint}, and may
 * call any public method of its class.
 */
public interface Blueprint {
  /**
   * Lists what one sensor's codebook module, or a list's writer, is made of. It gives the bits that
   * some word sets, since synthesis removes the others from the register.
   */
  int count(Bill bill, int sensor);

  /** Lists what multiplies a register as so many samples do, if its circuit has that. */
  default void countMultiplier(Bill bill, int samples) {}

  /** What a datasheet says of it besides its sizes, under labels. */
  default Map<String, String> facts() {
    return Map.of();
  }

  /** Why the C header has no encoder; empty if it has one. */
  default Optional<String> whyNoCEncoder() {
    return Optional.empty();
  }

  /**
   * Whether the family has a template {@code decoder.h.vm}, which reads a frame's registers in C.
   */
  default boolean hasCDecoder() {
    return false;
  }

  /** Whether the C encoder has a source file too, from the family's {@code codebook.c.vm}. */
  default boolean hasCSource() {
    return false;
  }
}
