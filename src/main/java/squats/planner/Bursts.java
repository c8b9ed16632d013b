package squats.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import squats.io.recording.KeptCodes;
import squats.io.recording.Signal;
import squats.model.adc.Comparators;
import squats.model.design.Adc;
import squats.model.design.EventCodes;
import squats.model.design.Intake;
import squats.model.design.Marks;
import squats.model.design.Settings;

/**
 * A second pass over a recording: how many frames have how many events, for each candidate frame
 * length.
 */
final class Bursts {
  private final int[] lengths;
  private final List<TreeMap<Integer, Long>> frames = new ArrayList<>();
  private final long[] current;
  private final int[] counts;
  private final long samples;
  private long events;

  /** Takes a recording's events in order of time, each with its {@link Marks}. */
  interface Listener {
    void event(long at, int column, long sample);
  }

  /** One pass over what the stages keep of a recording. */
  static void play(Signal signal, long length, Settings settings, Listener listener) {
    Intake intake = Intake.of(settings);
    EventCodes[] codes =
        Adc.each(settings).stream()
            .map(own -> intake.coded(own).eventCodes())
            .toArray(EventCodes[]::new);
    try (KeptCodes kept = new KeptCodes(settings, Comparators.IDEAL, signal)) {
      for (long at = 0; at < length; at++) {
        long[] row = kept.next();
        for (int c = 0; c < row.length; c++) {
          if (Marks.isEvent(row[c], codes[c % codes.length])) {
            listener.event(at, c, row[c]);
          }
        }
      }
    }
  }

  Bursts(Signal signal, long length, Settings settings, int[] lengths) {
    this.lengths = lengths;
    current = new long[lengths.length];
    counts = new int[lengths.length];
    IntStream.of(lengths).forEach(any -> frames.add(new TreeMap<>()));
    samples = length;
    play(signal, length, settings, (at, column, sample) -> event(at));
    IntStream.range(0, lengths.length).forEach(this::close);
  }

  /** Of all columns together. */
  long events() {
    return events;
  }

  long frames(int n) {
    return (samples + lengths[n] - 1) / lengths[n];
  }

  /** The most events in a frame of length number {@code n}. */
  int worst(int n) {
    return frames.get(n).isEmpty() ? 0 : frames.get(n).lastKey();
  }

  /** The registers that the recording takes when frames spill after k events. */
  long registers(int n, int k) {
    return frames(n)
        + frames.get(n).entrySet().stream()
            .mapToLong(e -> (e.getKey() - 1) / k * e.getValue())
            .sum();
  }

  /** Those of length number {@code n} that have no event. */
  long empty(int n) {
    return frames(n) - above(n, 0);
  }

  /** The frames of length number {@code n} that have more than k events. */
  long above(int n, int k) {
    return frames.get(n).tailMap(k, false).values().stream().mapToLong(Long::longValue).sum();
  }

  private void event(long at) {
    events++;
    for (int n = 0; n < lengths.length; n++) {
      if (at >= (current[n] + 1) * lengths[n]) {
        close(n);
        current[n] = at / lengths[n];
      }
      counts[n]++;
    }
  }

  private void close(int n) {
    if (counts[n] > 0) {
      frames.get(n).merge(counts[n], 1L, Long::sum);
    }
    counts[n] = 0;
  }
}
