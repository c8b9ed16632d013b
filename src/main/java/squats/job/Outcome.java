package squats.job;

import java.util.List;
import squats.util.Json;

/** What a job found, for people and for programs. Commands print it, and the API hands it on. */
public interface Outcome {
  /** False if a check failed. */
  default boolean passed() {
    return true;
  }

  String text();

  /** Its keys are frozen by each release. */
  Json json();

  default List<String> warnings() {
    return List.of();
  }
}
