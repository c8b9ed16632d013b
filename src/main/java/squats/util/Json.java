package squats.util;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object under construction. Keys are spelled out where they are used, because releases
 * freeze them.
 */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().serializeNulls().create();

  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  /** Adds a member. An empty optional and a number that is not finite become null. */
  public Json put(String key, Object value) {
    members.put(key, plain(value));
    return this;
  }

  @Override
  public String toString() {
    return GSON.toJson(members);
  }

  /** Adds members to the object that these keys lead to. */
  public Json putAll(List<String> keys, Json more) {
    if (keys.isEmpty()) {
      return putAll(more);
    }
    Json inner = new Json();
    if (members.get(keys.get(0)) instanceof Map<?, ?> before) {
      before.forEach((key, value) -> inner.members.put(String.valueOf(key), value));
    }
    return put(keys.get(0), inner.putAll(keys.subList(1, keys.size()), more));
  }

  /** Adds all members of another. */
  public Json putAll(Json other) {
    members.putAll(other.members);
    return this;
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
