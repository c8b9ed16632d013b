package squats.util;

/** Hears how long work is going. */
public interface Progress {
  Progress NONE = (step, done, total) -> {};

  /** {@code total} is 0 when it is not known. Calls may be frequent. */
  void update(String step, long done, long total);

  /** Hears a warning that cannot wait for the end of the work. */
  default void alert(String warning) {}
}
