package squats.util;

import java.util.List;

/**
 * What a job found, for people and for programs. Commands print it, and the API hands it on.
 *
 * @param passed false if a check failed
 * @param json its keys are frozen by each release
 * @param allUnique false if a frame that was decoded has another status, or if the hardware looks
 *     broken
 */
public record Outcome(
    boolean passed, String text, Json json, List<String> warnings, boolean allUnique) {
  public Outcome(boolean passed, String text, Json json) {
    this(passed, text, json, List.of(), true);
  }
}
