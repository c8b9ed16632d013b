package squats.api;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.util.Names;
import squats.util.Outcome;

/**
 * What a measurement or a check found. Its keys are those of the matching command's {@code --json},
 * with dots between the levels, such as {@code estimate.luts} or {@code wrong_rate_95.1}.
 */
public final class Figures {
  private final boolean passed;
  private final String text;
  private final String json;
  private final Map<String, JsonElement> values = new TreeMap<>();

  Figures(Outcome outcome) {
    passed = outcome.passed();
    text =
        Stream.concat(
                outcome.warnings().stream().map(warning -> "warning: " + warning),
                Stream.of(outcome.text()))
            .collect(Collectors.joining("\n"));
    json = outcome.json().toString();
    JsonParser.parseString(json).getAsJsonObject().asMap().forEach(this::flatten);
  }

  /** {@return false if a check failed, where the command would exit with 1} */
  public boolean passed() {
    return passed;
  }

  /**
   * One figure.
   *
   * @param key such as {@code wrong_frames}
   * @return its value; NaN where the JSON has {@code null}
   */
  public double number(String key) {
    JsonElement value = values.get(key);
    if (value == null) {
      throw new InputException(
          Names.quote(key),
          "is no figure of this result; did you mean " + Names.nearest(key, values.keySet()) + "?");
    }
    if (!value.isJsonNull() && !value.getAsJsonPrimitive().isNumber()) {
      throw new InputException(key, "is " + value + ", which is no number; read it from json()");
    }
    return value.isJsonNull() ? Double.NaN : value.getAsDouble();
  }

  /** {@return all of it, as the command prints it with {@code --json}} */
  public String json() {
    return json;
  }

  /** {@return the summary for people, after any warnings} */
  @Override
  public String toString() {
    return text;
  }

  private void flatten(String key, JsonElement value) {
    if (value.isJsonObject()) {
      value.getAsJsonObject().asMap().forEach((name, inner) -> flatten(key + "." + name, inner));
    } else if (value.isJsonArray()) {
      for (int i = 0; i < value.getAsJsonArray().size(); i++) {
        flatten(key + "." + i, value.getAsJsonArray().get(i));
      }
    } else {
      values.put(key, value);
    }
  }
}
