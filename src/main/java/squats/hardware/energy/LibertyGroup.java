package squats.hardware.energy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import squats.error.InputException;

/**
 * A group of a Liberty file, such as a cell or a pin.
 *
 * @param attributes simple ones with one value, and complex ones with several
 */
record LibertyGroup(
    String kind,
    List<String> names,
    Map<String, List<String>> attributes,
    List<LibertyGroup> groups) {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*+|\"([^\"]*+)\"|[(){}:;]|[^\\s(){}:;,\"\\\\]++");

  /** A file's outermost group. {@code name} is for messages. */
  static LibertyGroup parse(String name, String text) {
    Deque<LibertyGroup> open = new ArrayDeque<>(List.of(empty("", List.of())));
    Deque<String> words = new ArrayDeque<>();
    String call = "";
    List<String> arguments = List.of();
    boolean inCall = false;
    String assigned = "";
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = Objects.requireNonNullElse(token.group(1), token.group());
      switch (token.group(1) != null ? '"' : word.charAt(0)) {
        case '/', ';' -> {
          /* a comment, or the end of what is already kept */
        }
        case ':' -> assigned = Objects.requireNonNullElse(words.pollLast(), "");
        case '(' -> {
          call = Objects.requireNonNullElse(words.pollLast(), "");
          words.clear();
          inCall = true;
        }
        case ')' -> {
          arguments = List.copyOf(words);
          open.element().attributes().put(call, arguments);
          inCall = false;
        }
        case '{' -> {
          LibertyGroup group = empty(call, arguments);
          open.element().groups().add(group);
          open.push(group);
        }
        case '}' -> {
          if (open.size() > 1) {
            open.pop();
          }
        }
        default -> {
          if (!assigned.isEmpty() && !inCall) {
            open.element().attributes().put(assigned, List.of(word));
          } else {
            words.add(word);
          }
          assigned = "";
        }
      }
    }
    return open.getLast()
        .all("library")
        .findFirst()
        .filter(any -> open.size() == 1)
        .orElseThrow(() -> new InputException(name, "is not a whole Liberty file"));
  }

  private static LibertyGroup empty(String kind, List<String> names) {
    return new LibertyGroup(kind, names, new HashMap<>(), new ArrayList<>());
  }

  String name() {
    return names.isEmpty() ? "" : names.get(0);
  }

  Stream<LibertyGroup> all(String... kinds) {
    return groups.stream().filter(group -> ArrayUtils.contains(kinds, group.kind));
  }

  Optional<String> text(String attribute) {
    return attributes.getOrDefault(attribute, List.of()).stream().findFirst();
  }

  Optional<Double> number(String attribute) {
    return text(attribute).map(Double::valueOf);
  }

  /** All numbers in an attribute's strings, row after row. */
  double[] numbers(String attribute) {
    return attributes.getOrDefault(attribute, List.of()).stream()
        .flatMap(row -> Stream.of(StringUtils.split(row, ", \\\n\r\t")))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
