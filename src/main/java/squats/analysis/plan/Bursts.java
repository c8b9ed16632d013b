package squats.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import squats.io.recording.KeptCodes;
import squats.io.recording.Signal;
import squats.model.adc.Comparators;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.EventCodes;
import squats.model.design.Pulses;

/**
 * A second pass over a recording: how many frames have how many events, for each candidate frame
 * length.
 */
final class Bursts {
  private final int[] lengths;
  private final List<TreeMap<Integer, Long>> frames = new ArrayList<>();
  private final long[] current;
  private final int[] counts;
  private long samples;
  private long events;

  Bursts(Signal signal, long length, Adc adc, Pulses pulses, int[] lengths) {
    this.lengths = lengths;
    current = new long[lengths.length];
    counts = new int[lengths.length];
    IntStream.of(lengths).forEach(any -> frames.add(new TreeMap<>()));
    if (pulses.any()) {
      EventCodes codes = adc.eventCodes();
      try (KeptCodes kept = new KeptCodes(adc, pulses, Comparators.IDEAL, signal)) {
        for (; samples < length; samples++) {
          for (int code : kept.next()) {
            if (codes.contains(code)) {
              event(samples);
            }
          }
        }
      }
    } else {
      Quantizer quantizer = new Quantizer(adc);
      signal.forEach(
          (block, count) -> {
            for (int i = 0; i < count; i++) {
              for (double[] column : block) {
                if (quantizer.nextEvent(column, i, i + 1) == i) {
                  event(samples + i);
                }
              }
            }
            samples += count;
          });
    }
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
