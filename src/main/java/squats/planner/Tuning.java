package squats.planner;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import squats.io.recording.Signal;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Marks;
import squats.model.design.Settings;
import squats.model.encode.Encoder;
import squats.model.encode.Register;
import squats.model.family.Kind;
import squats.model.family.Models;

/**
 * Fits a kind whose registers depend on the events' values to a recording, and counts those
 * registers.
 */
final class Tuning {
  /** A design, and how many of the recording's frames take each number of registers. */
  record Fitted(Settings settings, Map<Integer, Long> frames) {
    /** What the recording takes in packets of so many registers. */
    long packets(int registers) {
      return frames.entrySet().stream()
          .mapToLong(each -> (each.getKey() + registers - 1L) / registers * each.getValue())
          .sum();
    }
  }

  private final Map<Integer, Long> frames = new TreeMap<>();
  private final Design design;
  private final Encoder encoder;
  private int registers;
  private long next;

  private Tuning(Design design) {
    this.design = design;
    encoder = new Encoder(Models.of(design), 0, this::count);
  }

  /** One for each length of frame that the rules allow. It reads the recording twice. */
  static List<Fitted> of(
      Kind.Tuner tuner,
      Settings settings,
      int[] lengths,
      Signal signal,
      long samples,
      Function<Settings, Optional<Design>> validated) {
    play(signal, samples, settings, (at, any, sample) -> tuner.add(at, Marks.code(sample)));
    Settings tuned = tuner.tuned(settings);
    List<Tuning> all =
        IntStream.of(lengths)
            .boxed()
            .flatMap(length -> validated.apply(tuned.with(Key.SAMPLES, length)).stream())
            .map(Tuning::new)
            .toList();
    play(signal, samples, settings, (at, any, sample) -> all.forEach(one -> one.add(at, sample)));
    return all.stream().map(one -> one.finish(tuned, samples * signal.columns().size())).toList();
  }

  /** The events of all channels as one stream, with the codes that the registers hold. */
  private static void play(
      Signal signal, long samples, Settings settings, Bursts.Listener listener) {
    List<Adc> own = Adc.each(settings);
    int zero = own.get(0).zero();
    Bursts.play(
        signal,
        samples,
        settings,
        (at, column, sample) ->
            listener.event(
                at * own.size() + column,
                0,
                sample - Marks.code(sample) + own.get(column).swapped(Marks.code(sample), zero)));
  }

  private void add(long at, long sample) {
    encoder.quiet(at - next);
    encoder.code(sample);
    next = at + 1;
  }

  private Fitted finish(Settings tuned, long samples) {
    encoder.quiet(samples - next);
    encoder.finish();
    return new Fitted(tuned.with(Key.SAMPLES, design.instants()), frames);
  }

  private void count(Register register) {
    registers++;
    if (register.last()) {
      frames.merge(registers, 1L, Long::sum);
      registers = 0;
    }
  }
}
