package squats.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import squats.cosim.Verdict;
import squats.study.Errors;

/**
 * A JSON object under construction. Keys are spelled out where they are used, because releases
 * freeze them.
 */
final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().serializeNulls().create();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** Adds a member. An empty optional and a number that is not finite become null. */
  Json put(String key, Object value) {
    members.put(key, plain(value));
    return this;
  }

  static String text(Object value) {
    return GSON.toJson(plain(value));
  }

  static Json of(Verdict verdict) {
    return new Json()
        .put("passed", verdict.passed())
        .put("simulator", verdict.simulator())
        .put("clocks", verdict.clocks())
        .put("frames", verdict.frames())
        .put("dropped_frames", verdict.dropped())
        .put("beats", verdict.beats())
        .put("resets", verdict.resets())
        .put("codewords_read_alone", verdict.wordsAlone())
        .put("codewords", verdict.words())
        .put("failure", verdict.failure());
  }

  /** Adds the counts and errors that {@code run} and {@code evaluate} share. */
  Json put(Errors errors) {
    return put("samples", errors.samples())
        .put("clipped_samples", errors.clipped())
        .put("events", errors.events())
        .put("recovered_events", errors.recovered())
        .put("missed_events", errors.missed())
        .put("false_events", errors.falseEvents())
        .put("total_mse", errors.totalMse())
        .put("in_range_mse", errors.inRangeMse());
  }

  private static @Nullable Object plain(Object value) {
    if (value instanceof Json json) {
      return json.members;
    }
    if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? plain(optional.get()) : null;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::plain).toList();
    }
    return value instanceof Double number && !Double.isFinite(number) ? null : value;
  }
}
