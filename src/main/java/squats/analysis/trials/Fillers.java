package squats.analysis.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import squats.io.recording.Signal;

/**
 * Keeps a column's constant stretches from a statistic. A recorder pads with them, and they would
 * hide the noise. In a signal without noise they are the baseline, and stay.
 */
public final class Fillers {
  private static final int SHORTEST = 64;

  /** Noise goes on for longer than a pulse does. */
  private static final int LONG_STRETCH = 256;

  /** Noise turns round at two samples in three, and a pulse once. */
  private static final double LEAST_TURNS = 0.1;

  private final DoubleConsumer lively;
  private double value = Double.NaN;
  private long run;
  private boolean rising;
  private long kept;
  private long turns;
  private long stretches;
  private long leftOut;

  /** A statistic for each column, and how many samples were kept from them all. */
  public record Fed<T>(List<T> columns, long leftOut) {}

  private Fillers(DoubleConsumer lively) {
    this.lively = lively;
  }

  /** Feeds each column to a statistic of its own. A signal without noise is read twice. */
  public static <T extends DoubleConsumer> Fed<T> without(Signal signal, Supplier<T> statistic) {
    List<T> columns =
        new ArrayList<>(Stream.generate(statistic).limit(signal.columns().size()).toList());
    List<Fillers> filters = columns.stream().map(Fillers::new).toList();
    signal.feed(filters.stream().<DoubleConsumer>map(filter -> filter::add).toList());
    List<DoubleConsumer> again = new ArrayList<>();
    long leftOut = 0;
    boolean twice = false;
    for (int c = 0; c < columns.size(); c++) {
      Fillers filter = filters.get(c);
      filter.endRun();
      if (filter.fills()) {
        leftOut += filter.leftOut;
        again.add(any -> {});
      } else {
        twice = true;
        columns.set(c, statistic.get());
        again.add(columns.get(c));
      }
    }
    if (twice) {
      signal.feed(again);
    }
    return new Fed<>(columns, leftOut);
  }

  private boolean fills() {
    return leftOut == 0
        || ((double) turns > LEAST_TURNS * (double) kept
            && (kept > leftOut || kept > LONG_STRETCH * stretches));
  }

  private void add(double next) {
    if (next != value) {
      endRun();
      turns += rising != (next > value) ? 1 : 0;
      rising = next > value;
      value = next;
    }
    run++;
  }

  private void endRun() {
    if (run >= SHORTEST) {
      leftOut += run;
      stretches++;
      run = 0;
    }
    for (; run > 0; run--, kept++) {
      lively.accept(value);
    }
  }
}
