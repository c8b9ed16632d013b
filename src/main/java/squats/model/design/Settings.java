package squats.model.design;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import squats.error.InputException;
import squats.util.Names;

/**
 * A design's values before validation, each with the line it came from. Values are {@code Long},
 * {@code Double}, {@code String}, {@code Boolean} or lists of those.
 *
 * @param source the file's name, for messages
 */
public record Settings(String source, Map<Key, Object> values, Map<Key, Integer> lines) {
  /** In place of a line, for a value that a flag gave. */
  private static final int FLAG = 0;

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

  /** The same for a value from the flag that is named after the key. Messages then name that. */
  public Settings withFlag(Key key, Object value) {
    Map<Key, Integer> places = new HashMap<>(lines);
    places.put(key, FLAG);
    return new Settings(source, values, places).with(key, value);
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
    if (lines.getOrDefault(key, -1) == FLAG) {
      return "--" + key.name().replace('_', '-');
    }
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

  /** A list of whole numbers below a bound, such as channels; empty by default. */
  public SortedSet<Integer> numbers(Key key, String what, int bound) {
    String wanted = "a list of " + what + " from 0 to " + (bound - 1);
    if (!(values.getOrDefault(key, List.of()) instanceof List<?> items)) {
      throw wrong(key, wanted);
    }
    SortedSet<Integer> numbers = new TreeSet<>();
    for (Object item : items) {
      if (!(item instanceof Long number && number >= 0 && number < bound)) {
        throw refuse(key, "must be " + wanted + ", but has " + Names.quote(item.toString()));
      }
      numbers.add(number.intValue());
    }
    return Collections.unmodifiableSortedSet(numbers);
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
