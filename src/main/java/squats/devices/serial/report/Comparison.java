package squats.devices.serial.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import squats.analysis.trials.Errors;
import squats.analysis.trials.PulseCounts;
import squats.analysis.trials.PulseSearch;
import squats.analysis.trials.Rails;
import squats.error.InputException;
import squats.io.recording.Cursor;
import squats.io.recording.KeptCodes;
import squats.io.recording.Signal;
import squats.model.adc.Comparators;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Marks;
import squats.model.encode.Model;
import squats.model.link.Outages;
import squats.model.stage.Stages;

/**
 * Reads a recording in step with its decoded frames, and gathers what the summary and the report
 * show.
 */
public final class Comparison implements AutoCloseable {
  private final Model model;
  private final Framing framing;
  private final Signal signal;
  private final Outages outages;

  private final int zero;
  private final Cursor cursor;
  private final KeptCodes kept;
  private final Rails rails = new Rails();
  private final List<List<PulseSearch.Pulse>> peaks = new ArrayList<>();
  private final double[][] block;
  private final long samples;
  private final Errors errors;
  private final PulseSpectrum spectrum;
  private final Traces traces;
  private final FrameLog frames;
  private final RegisterHistory filling;

  /** Decoded events are sorted by sensor, so each sensor has its own place in them. */
  private final int[] next;

  /** The events of the present group of time, for each group of levels. */
  private final int[] held;

  private BitSet reachable = new BitSet();
  private long linksChange;
  private int group;
  private int load;
  private int events;
  private int at;
  private int count;

  public Comparison(
      Model model, Signal signal, long samples, Outages outages, Comparators comparators) {
    Design design = model.design();
    this.model = model;
    this.signal = signal;
    this.samples = samples;
    this.outages = outages;
    framing = design.frame();

    zero = design.adc().zero();
    block = signal.newBlock();
    next = new int[block.length];
    held = new int[design.levelGroups()];
    errors = new Errors(design.adc());
    spectrum = new PulseSpectrum(design.measures());
    traces = new Traces(design, samples);
    frames = new FrameLog((samples + framing.samples() - 1) / framing.samples());
    filling = new RegisterHistory(model);
    IntStream.range(0, design.pulses().peaks() ? block.length : 0)
        .forEach(m -> peaks.add(new ArrayList<>()));
    cursor = signal.cursor();
    kept = new KeptCodes(design.adc(), Stages.of(design), comparators, signal);
  }

  public void add(long frame, Decoded decoded) {
    begin(frame, decoded);
    for (long event : peaks.isEmpty() ? new long[0] : decoded.events()) {
      Adc adc = model.design().adc();
      peaks
          .get(Events.sensor(event))
          .add(
              new PulseSearch.Pulse(
                  frame * framing.samples() + Events.index(event),
                  adc.value(Events.code(event)) - adc.baseline()));
    }
    spectrum.add(decoded);
    long missed = errors.missed();
    long invented = errors.falseEvents();
    int length = (int) Math.min(framing.samples(), samples - frame * framing.samples());
    for (int matched = compare(decoded, length); matched < decoded.events().length; matched++) {
      errors.addFalse();
    }
    frames.add(
        new FrameLog.Entry(
            frame,
            decoded.status(),
            events,
            errors.missed() - missed,
            errors.falseEvents() - invented),
        load);
    filling.endFrame(frame);
  }

  public PulseSpectrum spectrum() {
    return spectrum;
  }

  public Errors errors() {
    return errors;
  }

  /** Where the recording's own converter saturated. */
  public List<Rails.Rail> rails() {
    return rails.beyond(model.design().adc().baseline(), model.design().adc().threshold());
  }

  /** For a design that keeps peaks: how those decoded compare with the recording's own pulses. */
  public Optional<PulseCounts> pulses() {
    return peaks.isEmpty()
        ? Optional.empty()
        : Optional.of(PulseCounts.of(PulseSearch.in(signal, model.design()), peaks));
  }

  public long emptyFrames() {
    return frames.loads().getOrDefault(0, 0L);
  }

  /** The most events that k limited together, in any frame. */
  public int heaviestLoad() {
    return frames.loads().lastKey();
  }

  public Report report(RunSummary summary) {
    return new Report(model, signal, summary, traces, frames, filling);
  }

  @Override
  public void close() {
    cursor.close();
    kept.close();
  }

  private void begin(long frame, Decoded decoded) {
    if (frame >= linksChange) {
      reachable = outages.topology().reachable(outages.down(frame));
      linksChange = outages.nextChange(frame);
    }
    if (decoded.status().doubtful()) {
      traces.doubt();
    }
    long[] found = decoded.events();
    int place = 0;
    for (int m = 0; m < next.length; m++) {
      while (place < found.length && Events.sensor(found[place]) < m) {
        place++;
      }
      next[m] = place;
    }
    group = -1;
    load = 0;
    events = 0;
  }

  /** Reads a frame's samples, and returns how many of the decoded events lie among them. */
  private int compare(Decoded frame, int length) {
    long[] decoded = frame.events();
    int matched = 0;
    for (int index = 0; index < length; index++, at++) {
      if (at == count) {
        at = 0;
        count = cursor.read(block);
        if (count == 0) {
          throw new InputException("the signal", "changed while it was read");
        }
      }
      long[] keptCodes = kept.next();
      for (int m = 0; m < block.length; m++) {
        long got = zero;
        if (next[m] < decoded.length
            && (decoded[next[m]] & Events.SLOT_MASK) == Events.of(m, index, 0)) {
          got =
              Marks.KEPT
                  | Marks.measured(Events.code(decoded[next[m]]), frame.measuresOf(next[m]++));
          matched++;
        }
        double value = block[m][at];
        rails.add(value);
        int sent = Marks.code(keptCodes[m]);
        if (errors.add(value, keptCodes[m], got)) {
          event(m, index, sent);
        } else {
          sent = zero;
        }
        traces.set(m, value, sent, Marks.code(got));
      }
      traces.advance();
    }
    return matched;
  }

  private void event(int sensor, int index, int code) {
    if (framing.groupOf(index) != group) {
      group = framing.groupOf(index);
      Arrays.fill(held, 0);
    }
    load = Math.max(load, ++held[code % held.length]);
    if (++events > frames.busiest().events()) {
      traces.busiest();
    }
    if (reachable.get(sensor) && model.design().hasCodewords()) {
      filling.add(Events.of(sensor, index, code));
    }
  }
}
