package squats.model.decode;

import java.util.function.Supplier;
import squats.model.encode.Model;

/** A way from registers to events. Any number of threads may share one. */
public interface Decoder {
  /** Its name after {@code --decoder}. */
  String name();

  /** What it does and when to choose it, for {@code --help}. */
  String summary();

  /** Builds the tables for a model, and returns what makes a worker for each thread. */
  Supplier<RegisterDecoder> prepare(Model model);

  /**
   * Whether it vouches for its own statuses. If not, each {@code estimate} of its is checked
   * against the register.
   */
  default boolean checksItself() {
    return false;
  }
}
