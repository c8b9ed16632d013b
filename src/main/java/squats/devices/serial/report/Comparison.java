package squats.devices.serial.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/**
 * Reads a recording in step with its decoded frames, and gathers what the summary and the report
 * show.
 */
public final class Comparison implements AutoCloseable {
  private final Model model;
  private final Framing framing;
  private final Signal signal;
  private final Outages outages;

  private final Adc[] converters;
  private final int[] zeros;
  private final ChannelMap channelMap;
  private final Cursor cursor;
  private final KeptCodes kept;
  private final Rails rails = new Rails();
  private final List<List<PulseSearch.Pulse>> peaks = new ArrayList<>();
  private final double[][] block;
  private final long samples;
  private final Errors[] errors;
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

    block = signal.newBlock();
    converters = IntStream.range(0, block.length).mapToObj(design::converter).toArray(Adc[]::new);
    zeros = Stream.of(converters).mapToInt(Adc::zero).toArray();
    channelMap = new ChannelMap(design, samples);
    next = new int[block.length];
    held = new int[design.levelGroups()];
    errors =
        Stream.of(converters)
            .map(own -> new Errors(design.intake().coded(own)))
            .toArray(Errors[]::new);
    spectrum = new PulseSpectrum(design.measures());
    traces = new Traces(design, samples);
    frames = new FrameLog((samples + design.instants() - 1) / design.instants());
    filling = new RegisterHistory(model);
    IntStream.range(0, design.pulses().peaks() ? block.length : 0)
        .forEach(m -> peaks.add(new ArrayList<>()));
    cursor = signal.cursor();
    kept = new KeptCodes(design.settings(), comparators, signal);
  }

  public void add(long frame, Decoded decoded) {
    begin(frame, decoded);
    for (long event : peaks.isEmpty() ? new long[0] : decoded.events()) {
      Adc adc = converters[Events.sensor(event)];
      peaks
          .get(Events.sensor(event))
          .add(
              new PulseSearch.Pulse(
                  frame * model.instants() + Events.index(event),
                  adc.value(Events.code(event)) - adc.baseline()));
    }
    spectrum.add(decoded);
    channelMap.add(frame, decoded);
    Errors before = errors();
    int length = (int) Math.min(model.instants(), samples - frame * model.instants());
    for (int matched = compare(decoded, length); matched < decoded.events().length; matched++) {
      errors[0].addFalse();
    }
    Errors after = errors();
    frames.add(
        new FrameLog.Entry(
            frame,
            decoded.status(),
            events,
            after.missed() - before.missed(),
            after.falseEvents() - before.falseEvents()),
        load);
    filling.endFrame(frame);
  }

  public PulseSpectrum spectrum() {
    return spectrum;
  }

  /** Those of all columns so far. */
  public Errors errors() {
    Errors all = errors[0].blank();
    for (Errors one : errors) {
      all.add(one);
    }
    return all;
  }

  /** Where the recording's own converter saturated. */
  public List<Rails.Rail> rails() {
    return rails.beyond(converters[0].baseline(), converters[0].threshold());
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
    return new Report(model, signal, summary, traces, frames, filling, channelMap);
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
        long got = zeros[m];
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
        if (errors[m].add(value, keptCodes[m], got)) {
          event(m, index, sent);
        } else {
          sent = zeros[m];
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
    if (reachable.get(sensor)
        && model.design().hasCodewords()
        && !model.design().intake().multiplexed()) {
      filling.add(Events.of(sensor, index, code));
    }
  }
}
