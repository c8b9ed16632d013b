package squats.job.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Who is ahead along an axis, in words. */
final class Standings {
  private static final String OPEN = "undecided";

  private final List<Run> runs = new ArrayList<>();

  private record Run(String outcome, String from, String to) {}

  /** Adds the next place on the axis, at which the lower error is ahead. */
  void add(String place, String first, Reading ofFirst, String second, Reading ofSecond) {
    String outcome = ofFirst.below(ofSecond) ? first : ofSecond.below(ofFirst) ? second : OPEN;
    boolean same = !runs.isEmpty() && runs.get(runs.size() - 1).outcome().equals(outcome);
    runs.add(new Run(outcome, same ? runs.remove(runs.size() - 1).from() : place, place));
  }

  /** Such as "the list at 1 to 2; undecided at 3". */
  String text() {
    return runs.stream()
        .map(
            r -> r.outcome() + " at " + r.from() + (r.from().equals(r.to()) ? "" : " to " + r.to()))
        .collect(Collectors.joining("; "));
  }
}
