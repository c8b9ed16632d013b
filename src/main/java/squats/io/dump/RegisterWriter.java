package squats.io.dump;

import java.util.function.Consumer;
import squats.model.encode.Register;

/** Takes a recording's registers, for a file. */
public interface RegisterWriter extends Consumer<Register>, AutoCloseable {
  /** Ends the file, with the samples for each sensor before the last frame was filled. */
  default void finish(long samples) {}

  /** Those so far. */
  long registers();

  /** Leaves the sink open. */
  @Override
  default void close() {}
}
