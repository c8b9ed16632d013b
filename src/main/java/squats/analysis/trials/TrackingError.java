package squats.analysis.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import squats.io.recording.Signal;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Pulses;
import squats.stages.Tracker;
import squats.util.Names;

/** How well a design's tracker follows one column of a recording. */
final class TrackingError {
  /**
   * A stretch is astray once its samples past the threshold lead the others by this many; the
   * quickest trackers give in sooner.
   */
  private static final int LONG_LEAD = 768;

  private final Quantizer quantizer;
  private final Tracker tracker;
  private final EventCodes codes;
  private final Pulses pulses;
  private long lead;
  private long astray;
  private long cut;

  private TrackingError(Design design, Adc own) {
    quantizer = new Quantizer(own);
    codes = own.eventCodes();
    pulses = design.pulses();
    tracker = new Tracker(pulses, codes);
  }

  static List<String> warnings(Signal signal, Design design) {
    List<TrackingError> columns =
        IntStream.range(0, signal.columns().size())
            .mapToObj(c -> new TrackingError(design, design.converter(c)))
            .toList();
    signal.feed(columns.stream().<DoubleConsumer>map(column -> column::add).toList());
    long astray = columns.stream().mapToLong(column -> column.astray).sum();
    long cut = columns.stream().mapToLong(column -> column.cut).sum();
    List<String> warnings = new ArrayList<>();
    if (astray > 0) {
      warnings.add(
          Names.format(
              "the recording's baseline moves faster than pulse.tracking = %d follows: for about %,d samples it is further than the threshold from the design's, so pulses may be lost or drift taken for events; lower pulse.tracking, or let plan --from choose it",
              design.pulses().tracking(), astray));
    }
    if (cut > 0) {
      warnings.add(
          Names.format(
              "tracking leaves %,d sample(s) clipped, since adc.baseline plus their height is outside adc.range; widen the range, or move adc.baseline",
              cut));
    }
    return warnings;
  }

  private void add(double value) {
    int code = tracker.push(quantizer.code(value));
    boolean loud = Math.abs(code - codes.zero()) > codes.reach();
    cut += (code < 0 || code > codes.top()) && pulses.passes(code - codes.zero()) ? 1 : 0;
    if (loud && ++lead >= LONG_LEAD) {
      astray += lead == LONG_LEAD ? LONG_LEAD : 1;
    } else if (!loud) {
      lead = lead >= LONG_LEAD ? 0 : Math.max(0, lead - 1);
    }
  }
}
