package squats.model.decode;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.util.Names;

/** How many frames ended with each status. */
public final class StatusCounts {
  private final long[] counts = new long[Status.values().length];
  private long frames;

  public void add(Status status) {
    counts[status.rank()]++;
    frames++;
  }

  public void add(StatusCounts other) {
    Arrays.setAll(counts, rank -> counts[rank] + other.counts[rank]);
    frames += other.frames;
  }

  public long of(Status status) {
    return counts[status.rank()];
  }

  public long frames() {
    return frames;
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
    return frames == 0
        ? "none"
        : Stream.of(Status.values())
            .filter(status -> of(status) > 0)
            .map(status -> Names.format("%,d %s", of(status), Names.of(status)))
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
