package squats.model.design;

import java.util.HashMap;
import java.util.Map;
import squats.error.InputException;
import squats.util.Names;

/**
 * A design's values before validation, each with the line it came from. Values are {@code Long},
 * {@code Double}, {@code String}, {@code Boolean} or lists of those.
 *
 * @param source the file's name, for messages
 */
public record Settings(String source, Map<Key, Object> values, Map<Key, Integer> lines) {
  public Settings {
    values = Map.copyOf(values);
    lines = Map.copyOf(lines);
  }

  /** No values yet; for designs that a program builds. */
  public static Settings empty(String source) {
    return new Settings(source, Map.of(), Map.of());
  }

  /** A copy with one value set. */
  public Settings with(Key key, Object value) {
    Map<Key, Object> changed = new HashMap<>(values);
    changed.put(
        key,
        value instanceof Integer n
            ? (Object) n.longValue()
            : value instanceof Enum<?> choice ? Names.of(choice) : value);
    return new Settings(source, changed, lines);
  }

  /** A copy in which a key has its default. */
  public Settings without(Key key) {
    Map<Key, Object> changed = new HashMap<>(values);
    changed.remove(key);
    return new Settings(source, changed, lines);
  }

  public boolean has(Key key) {
    return values.containsKey(key);
  }

  /** File, line and key. */
  public String place(Key key) {
    return source + (lines.containsKey(key) ? ":" + lines.get(key) : "") + ": " + key.path();
  }

  /** The error to throw for a value that cannot be. */
  public InputException refuse(Key key, String cause) {
    return new InputException(place(key), cause);
  }

  public long whole(Key key, long min, long max) {
    String wanted = Names.format("a whole number from %d to %d", min, max);
    if (required(key, wanted) instanceof Long n && n >= min && n <= max) {
      return n;
    }
    throw wrong(key, wanted);
  }

  public int count(Key key, int min, int max, int fallback) {
    return has(key) ? (int) whole(key, min, max) : fallback;
  }

  public double number(Key key, double fallback) {
    if (values.getOrDefault(key, fallback) instanceof Number n
        && Double.isFinite(n.doubleValue())) {
      return n.doubleValue() + 0.0; // turns -0.0 into 0.0
    }
    throw wrong(key, "a finite number");
  }

  public boolean flag(Key key) {
    if (values.getOrDefault(key, false) instanceof Boolean on) {
      return on;
    }
    throw wrong(key, "true or false");
  }

  public String text(Key key) {
    if (required(key, "text in quotes") instanceof String text) {
      return text;
    }
    throw wrong(key, "text in quotes");
  }

  public <E extends Enum<E>> E choice(Key key, Class<E> type) {
    String wanted = "one of " + Names.all(type) + ", in quotes";
    return Names.parse(type, required(key, wanted).toString())
        .orElseThrow(() -> wrong(key, wanted));
  }

  public <E extends Enum<E>> E choice(Key key, E fallback) {
    return has(key) ? choice(key, fallback.getDeclaringClass()) : fallback;
  }

  public Object required(Key key, String wanted) {
    Object value = values.get(key);
    if (value == null) {
      throw refuse(key, "is missing; set it to " + wanted);
    }
    return value;
  }

  public InputException wrong(Key key, String wanted) {
    Object value = values.get(key);
    return refuse(
        key,
        "must be "
            + wanted
            + ", not "
            + (value instanceof String text ? Names.quote(text) : value));
  }
}
