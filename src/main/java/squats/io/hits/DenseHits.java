package squats.io.hits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import squats.error.InputException;
import squats.io.recording.Column;
import squats.io.recording.Cursor;
import squats.io.recording.Signal;
import squats.model.adc.RestingLevel;
import squats.model.array.ArraySize;
import squats.util.Names;
import squats.util.Progress;

/**
 * A recording with a column for each channel. A sample is a hit when it is further than the
 * threshold from the baseline, on either side.
 *
 * @param baseline that of all channels; by default each has the median of its first samples
 * @param period the samples in a clock
 */
public record DenseHits(
    Signal signal, double threshold, OptionalDouble baseline, ClockPeriod period)
    implements HitInput {
  /** The medians are taken from this many samples of all channels together. */
  private static final int MEDIAN_SAMPLES = 1 << 22;

  /** Each channel's baseline, and the median channel's noise. */
  private record Rest(double[] baselines, double noise) {}

  /**
   * Refuses a recording in which a column that is taken for time may be a channel, and would shift
   * the others.
   */
  public static void checkNumbering(Signal signal, int channels) {
    List<Column> columns = signal.columns();
    for (Column other : signal.others()) {
      boolean among =
          other.position() > columns.get(0).position()
              && other.position() < columns.get(columns.size() - 1).position();
      if (among || columns.size() < channels) {
        throw new InputException(
            signal.name(),
            other
                + " looks like time, an index or a trigger, but may be a channel; name the channels in order, as in --column col:1 --column col:2, or remove that column");
      }
    }
  }

  @Override
  public ArraySize extent() {
    return new ArraySize(signal.columns().size(), 1);
  }

  @Override
  public HitList read(ArraySize size, Progress progress) {
    int channels = Math.min(size.channels(), signal.columns().size());
    Rest rest = rest(channels);
    return HitList.filled(
        signal.name(),
        hits -> {
          long[] done = {0};
          hits.period(period.length());
          List<String> passedOver =
              signal.forEach(
                  (block, count) -> {
                    for (int channel = 0; channel < channels; channel++) {
                      for (int i = 0; i < count; i++) {
                        if (Math.abs(block[channel][i] - rest.baselines()[channel]) > threshold) {
                          long clock = clockOf(done[0] + i);
                          hits.add(clock, period.phase((double) (done[0] + i), clock), channel);
                        }
                      }
                    }
                    done[0] += count;
                    progress.update("reading samples", done[0], 0);
                  });
          if (hits.rows() == 0) {
            throw new InputException(
                signal.name(),
                "no sample is further than "
                    + Names.number(threshold)
                    + " from the baseline; lower --threshold");
          }
          hits.notes().addAll(notes(size, channels, done[0], rest.noise()));
          passedOver.forEach(note -> hits.notes().add("passed over " + note));
        });
  }

  private long clockOf(long sample) {
    try {
      return period.clockOf(Long.toString(sample));
    } catch (ArithmeticException e) {
      throw new InputException(
          "--clock", "is so short that the clocks pass 2^63; it counts samples");
    }
  }

  private List<String> notes(ArraySize size, int channels, long samples, double noise) {
    List<String> notes = new ArrayList<>();
    notes.add(
        Names.format(
            "read %,d sample(s) of %,d channel(s), %s to a clock; a hit is further than %s from %s, and a usual channel has noise of %.3g (one deviation)",
            samples,
            channels,
            period,
            Names.number(threshold),
            baseline.isPresent() ? Names.number(baseline.getAsDouble()) : "its channel's median",
            noise));
    List<Column> spare = signal.columns().subList(channels, signal.columns().size());
    if (!spare.isEmpty()) {
      notes.add("passed over " + Names.some(spare, 3) + ", since the array has only " + size);
    }
    if (channels < size.channels()) {
      notes.add(
          Names.format(
              "has no column for the array's last %,d channel(s), so they are never hit",
              size.channels() - channels));
    }
    return notes;
  }

  private Rest rest(int channels) {
    double[][] first = new double[channels][MEDIAN_SAMPLES / channels];
    double[][] block = signal.newBlock();
    int held = 0;
    try (Cursor cursor = signal.cursor()) {
      for (int count;
          held < first[0].length
              && (count = Math.min(first[0].length - held, cursor.read(block))) > 0;
          held += count) {
        for (int channel = 0; channel < channels; channel++) {
          System.arraycopy(block[channel], 0, first[channel], held, count);
        }
      }
    }
    double[] baselines = new double[channels];
    double[] noises = new double[channels];
    for (int channel = 0; channel < channels; channel++) {
      RestingLevel level = RestingLevel.of(Arrays.copyOf(first[channel], Math.max(1, held)));
      baselines[channel] = baseline.orElse(level.baseline());
      noises[channel] = level.noise();
    }
    Arrays.sort(noises);
    return new Rest(baselines, noises[channels / 2]);
  }
}
