package squats.job;

import java.util.List;
import squats.util.Json;

/** An outcome whose parts are already made. */
public record Checked(boolean passed, String text, Json json, List<String> warnings)
    implements Outcome {
  public Checked(boolean passed, String text, Json json) {
    this(passed, text, json, List.of());
  }
}
