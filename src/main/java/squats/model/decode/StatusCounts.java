package squats.model.decode;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.util.Names;

/** How many frames ended with each status. */
public final class StatusCounts {
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);

  public void add(Status status) {
    counts.merge(status, 1L, Long::sum);
  }

  public void add(StatusCounts other) {
    other.counts.forEach((status, count) -> counts.merge(status, count, Long::sum));
  }

  public long of(Status status) {
    return counts.getOrDefault(status, 0L);
  }

  public long frames() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  public boolean allUnique() {
    return of(Status.UNIQUE) == frames();
  }

  public long doubtful() {
    return frames() - of(Status.UNIQUE) - of(Status.ESTIMATE);
  }

  /** Every status by its name, best first. */
  public Map<String, Long> byName() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Status status : Status.values()) {
      named.put(Names.of(status), of(status));
    }
    return named;
  }

  /** Such as {@code 98 unique, 2 ambiguous}. */
  @Override
  public String toString() {
    return counts.isEmpty()
        ? "none"
        : counts.entrySet().stream()
            .map(e -> Names.format("%,d %s", e.getValue(), Names.of(e.getKey())))
            .collect(Collectors.joining(", "));
  }

  /** A line for each status that occurred and has any advice. */
  public List<String> hints(Function<Status, String> advice) {
    return Stream.of(Status.values())
        .filter(status -> of(status) > 0)
        .map(advice)
        .filter(hint -> !hint.isEmpty())
        .map(hint -> "hint: " + hint)
        .toList();
  }
}
