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

  /** Noise that seldom repeats a value never does so this often in a row. */
  private static final int BRIEF = 12;

  private static final double SELDOM = 0.25;

  /** Brief stretches are left out only if they are this share of the samples, and so matter. */
  private static final double MANY = 0.05;

  /** Noise goes on for longer than a pulse does. */
  private static final int LONG_STRETCH = 256;

  /** Noise turns round at two samples in three, and a pulse once. */
  private static final double LEAST_TURNS = 0.1;

  private final DoubleConsumer lively;
  private final long shortest;
  private double value = Double.NaN;
  private long run;
  private boolean rising;
  private long kept;
  private long turns;
  private long stretches;
  private long leftOut;
  private long inBrief;
  private long repeats;

  /** A statistic for each column, and how many samples were kept from them all. */
  public record Fed<T>(List<T> columns, long leftOut) {}

  private Fillers(DoubleConsumer lively, long shortest) {
    this.lively = lively;
    this.shortest = shortest;
  }

  /**
   * Feeds each column to a statistic of its own. A signal without noise, or with many brief
   * fillers, is read twice.
   */
  public static <T extends DoubleConsumer> Fed<T> without(Signal signal, Supplier<T> statistic) {
    List<T> columns =
        new ArrayList<>(Stream.generate(statistic).limit(signal.columns().size()).toList());
    List<Fillers> filters =
        new ArrayList<>(columns.stream().map(column -> new Fillers(column, SHORTEST)).toList());
    signal.feed(filters.stream().<DoubleConsumer>map(filter -> filter::add).toList());
    filters.forEach(Fillers::endRun);
    List<DoubleConsumer> again = new ArrayList<>();
    boolean twice = false;
    for (int c = 0; c < columns.size(); c++) {
      Fillers filter = filters.get(c);
      if (filter.fills() && !filter.fillsBriefly()) {
        again.add(any -> {});
      } else {
        twice = true;
        columns.set(c, statistic.get());
        filters.set(c, new Fillers(columns.get(c), filter.fills() ? BRIEF : Long.MAX_VALUE));
        again.add(filters.get(c)::add);
      }
    }
    if (twice) {
      signal.feed(again);
      filters.forEach(Fillers::endRun);
    }
    return new Fed<>(columns, filters.stream().mapToLong(filter -> filter.leftOut).sum());
  }

  /** As when each short record is padded to one length. */
  private boolean fillsBriefly() {
    double rest = (double) (kept - inBrief);
    return (double) inBrief > MANY * (double) kept
        && rest > (double) inBrief
        && (double) repeats < SELDOM * rest
        && (double) turns > LEAST_TURNS * rest;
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
    if (run >= shortest) {
      leftOut += run;
      stretches++;
      run = 0;
    } else if (run >= BRIEF) {
      inBrief += run;
    } else if (run > 0) {
      repeats += run - 1;
    }
    for (; run > 0; run--, kept++) {
      lively.accept(value);
    }
  }
}
