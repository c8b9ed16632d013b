package squats.analysis.trials;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.util.Names;

/**
 * Notices a recording whose own converter saturated: its samples pile up at the highest or lowest
 * value.
 */
public final class Rails {
  private static final int LEAST_SAMPLES = 4;

  /** A rail has this many times the samples of the value next to it. */
  private static final int PILE = 3;

  private final End top = new End(1);
  private final End bottom = new End(-1);

  /** So many samples stand at a value. */
  public record Rail(double value, long samples) {}

  public void add(double value) {
    top.add(value);
    bottom.add(-value);
  }

  /** Those beyond the threshold. A signal with only one such value is digital, and has none. */
  public List<Rail> beyond(double baseline, double threshold) {
    return Stream.of(top, bottom)
        .filter(
            end ->
                end.atBest >= LEAST_SAMPLES
                    && end.atBest > PILE * end.atNext
                    && end.next - end.sign * baseline > threshold)
        .map(end -> new Rail(end.sign * end.best + 0.0, end.atBest))
        .toList();
  }

  /** Such as "140 samples stand at the rail, 4095". */
  public static String describe(List<Rail> rails) {
    return rails.stream()
        .map(
            rail ->
                Names.format(
                    "%,d samples stand at the rail, %s",
                    rail.samples(), Names.number(rail.value())))
        .collect(Collectors.joining("; "));
  }

  /** The two greatest values, and how often each came. */
  private static final class End {
    private final int sign;
    private double best = Double.NEGATIVE_INFINITY;
    private double next = Double.NEGATIVE_INFINITY;
    private long atBest;
    private long atNext;

    End(int sign) {
      this.sign = sign;
    }

    void add(double value) {
      if (value > best) {
        next = best;
        atNext = atBest;
        best = value;
        atBest = 1;
      } else if (value == best) {
        atBest++;
      } else if (value >= next) {
        atNext = value == next ? atNext + 1 : 1;
        next = value;
      }
    }
  }
}
