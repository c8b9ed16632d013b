package squats.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.io.recording.Signal;
import squats.model.adc.RestingLevel;
import squats.model.design.Adc;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Intake;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.family.DesignRules;
import squats.model.family.EventList;
import squats.model.family.Kind;
import squats.model.family.Kinds;
import squats.model.family.ListRules;
import squats.model.family.Sizing;
import squats.util.Names;
import squats.util.Progress;

/** Lists the frames, counts of events and kinds that could serve a goal, each with its register. */
final class Shapes {
  private static final int LONGEST_FRAME = 1 << 16;
  private static final int MOST_SLOTS = 1 << 22;

  /** In shorter frames, several lanes spend too many clocks on the frames' ends. */
  private static final int FEWEST_BEATS = 16;

  private static final int[] EVENT_COUNTS = {1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 24, 31, 63};

  private static final int[] PACKET_REGISTERS = {2, 4, 8, 16, 32};

  /** How far the threshold may rise for a design that cannot spill. */
  private static final int MOST_DEVIATIONS = 30;

  /** A signal with a larger share of events is not sparse. */
  private static final double MOST_EVENTS = 0.25;

  /** Gaussian noise stays below this many deviations in any recording. */
  private static final double NOISE_PEAK = 6.5;

  private static final List<Kind> PLANNED =
      Kinds.all().stream().filter(kind -> kind.planned() != Kind.Planned.NEVER).toList();

  private final Goal goal;
  private final Progress progress;
  private final Remarks remarks = new Remarks();
  private final List<Candidate> candidates = new ArrayList<>();

  /** Those of the kinds that may not be chosen. */
  private final List<Candidate> bystanders = new ArrayList<>();

  private Optional<InputException> refusal = Optional.empty();
  private final Map<Integer, Long> emptyFrames = new HashMap<>();
  private long events;

  private Shapes(Goal goal, Progress progress) {
    this.goal = goal;
    this.progress = progress;
  }

  /** For given T, k and converter. Sizes past the limits become the nearest legal ones. */
  static Shapes ofNumbers(Goal goal, Progress progress) {
    Shapes shapes = new Shapes(goal, progress);
    Settings settings = shapes.legal(goal.fixed());
    double half = Math.pow(2, (double) whole(settings, Key.ADC_BITS) - 1);
    settings = settings.has(Key.RANGE) ? settings : settings.with(Key.RANGE, List.of(-half, half));
    for (Kind kind : shapes.suited(settings)) {
      if (kind.tuner(Adc.of(settings)).isEmpty()) {
        shapes.add(
            kind, settings, 1.0 / (double) (whole(settings, Key.SAMPLES) * columns(settings)), 0);
      } else if (shapes.named()) {
        shapes.refusal = shapes.refusal.or(() -> Optional.of(shapes.needsRecording(kind)));
      }
    }
    return shapes;
  }

  /** For a recording. If some take fewer bits than its raw samples, only those are kept. */
  static Shapes ofSignal(Goal goal, Signal signal, Survey survey, Progress progress) {
    for (int deviations = RestingLevel.DEVIATIONS; ; deviations += RestingLevel.DEVIATIONS) {
      Shapes shapes = new Shapes(goal, progress);
      Settings settings = shapes.converter(signal, survey, deviations);
      if (settings.has(Key.MEASURE)) {
        settings = Runs.windowed(settings, signal, survey.samples(), shapes.remarks);
      }
      Adc adc = Adc.of(settings);
      shapes.addFrameLengths(signal, survey, settings, adc);
      boolean saves =
          shapes.candidates.stream()
              .anyMatch(c -> c.rate() <= goal.frameError() && c.bitsPerSample() < adc.codeBits());
      boolean mayRise =
          !spills(settings)
              && !goal.fixed().has(Key.THRESHOLD)
              && !(settings.has(Key.SAMPLES) && settings.has(Key.EVENTS))
              && deviations < MOST_DEVIATIONS
              && 2 * adc.threshold() < survey.peak(adc.baseline());
      if (saves || !mayRise) {
        shapes.candidates.removeIf(c -> saves && c.bitsPerSample() >= adc.codeBits());
        if (deviations > RestingLevel.DEVIATIONS) {
          shapes.remarks.raisedThreshold(deviations);
        }
        if (!goal.fixed().has(Key.KEEP) && !Pulses.of(settings).waveform()) {
          Settings peaks = settings.with(Key.KEEP, Pulses.Keep.PEAK);
          shapes.remarks.peaksWouldSave(
              shapes.events, new Bursts(signal, survey.samples(), peaks, new int[0]).events());
        }
        return shapes;
      }
    }
  }

  List<Candidate> candidates() {
    return candidates;
  }

  List<Candidate> bystanders() {
    return bystanders;
  }

  /** Why there is no candidate. */
  InputException whyNone() {
    return refusal.orElseGet(
        () ->
            new InputException(
                "plan",
                "no design has all the fixed values: a stored codebook may be too large, or a frame too short for --events; leave some open"));
  }

  Remarks remarks() {
    return remarks;
  }

  /** What the alternative list takes of the recording, in the frames of one of the candidates. */
  long listBits(Design design) {
    return EventList.of(design).bits(events, emptyFrames.getOrDefault(design.instants(), 0L));
  }

  /** The kinds that have no rule against these settings. */
  private List<Kind> suited(Settings settings) {
    List<Kind> kinds = new ArrayList<>();
    for (Kind kind : PLANNED) {
      try {
        ListRules.check(goal.protections(kind, settings).get(0), kind);
        kinds.add(kind);
      } catch (InputException e) {
        refusal = named() && goal.allows(kind) ? Optional.of(e) : refusal;
      }
    }
    return kinds;
  }

  private boolean named() {
    return goal.fixed().has(Key.KIND);
  }

  private InputException needsRecording(Kind kind) {
    return new InputException(
        "--kind",
        kind.name()
            + " takes as many bits as the signal's steps need; give a recording with --from, and no --events");
  }

  private void addTuned(
      Kind kind, Kind.Tuner tuner, Settings settings, Signal signal, Survey survey) {
    if (settings.has(Key.EVENTS)) {
      String why =
          "does not go with --kind "
              + kind.name()
              + ", whose registers hold as many events as fit; leave it out";
      refusal =
          named() && goal.allows(kind) ? Optional.of(new InputException("--events", why)) : refusal;
      return;
    }
    int[] lengths = lengths(kind, settings, survey).toArray();
    Function<Settings, Optional<Design>> validated =
        shape -> Sizing.validated(goal.protections(kind, shape).get(0));
    for (Tuning.Fitted fitted :
        Tuning.of(tuner, settings, lengths, signal, survey.samples(), validated)) {
      addSpilling(
          kind,
          fitted.settings(),
          registers ->
              (double) fitted.packets(registers) / (double) (survey.samples() * columns(settings)));
    }
  }

  /**
   * A list's packet may hold several registers; the function gives the packets that a sample then
   * takes.
   */
  private void addSpilling(Kind kind, Settings shape, IntToDoubleFunction packets) {
    add(kind, shape, packets.applyAsDouble(1), 0);
    if (kind.addition() == Addition.NONE
        && goal.protections(kind, shape).get(0).count(Key.OUTPUT_BITS, 0, Long.SIZE, 0) > 0) {
      for (int registers : PACKET_REGISTERS) {
        add(kind, shape.with(Key.PACKET_REGISTERS, registers), packets.applyAsDouble(registers), 0);
      }
    }
  }

  private void addFrameLengths(Signal signal, Survey survey, Settings settings, Adc adc) {
    int[] lengths =
        PLANNED.stream()
            .flatMapToInt(kind -> lengths(kind, settings, survey))
            .distinct()
            .sorted()
            .toArray();
    progress.update("counting events", 0, 0);
    Bursts bursts = new Bursts(signal, survey.samples(), settings, lengths);
    double samples = (double) survey.samples() * signal.columns().size();
    events = bursts.events();
    remarks.events(events, samples);
    if (events == 0 || (double) events > MOST_EVENTS * samples) {
      throw remarks.tooFewOrTooMany(events > 0 && Pulses.of(settings).waveform());
    }
    remarks.pulses(Pulses.of(settings), survey.drift());
    List<Kind> kinds = suited(settings);
    kinds.forEach(
        kind ->
            kind.tuner(adc).ifPresent(tuner -> addTuned(kind, tuner, settings, signal, survey)));
    List<Kind> counted = kinds.stream().filter(kind -> kind.tuner(adc).isEmpty()).toList();
    for (int n = 0; n < lengths.length; n++) {
      progress.update("sizing registers", n, lengths.length);
      int length = lengths[n];
      emptyFrames.put(length, bursts.empty(n));
      for (Kind kind : counted) {
        if (lengths(kind, settings, survey).anyMatch(favoured -> favoured == length)) {
          addFrameLength(kind, settings.with(Key.SAMPLES, length), bursts, n, samples);
        }
      }
    }
  }

  private static IntStream lengths(Kind kind, Settings settings, Survey survey) {
    int lanes = Intake.of(settings).lanes();
    long longest = Math.max(survey.samples(), lanes > 1 ? 2L * FEWEST_BEATS * lanes : 2);
    return settings.has(Key.SAMPLES)
        ? IntStream.of((int) whole(settings, Key.SAMPLES))
        : IntStream.iterate(
                2,
                t ->
                    t <= LONGEST_FRAME
                        && (long) t * Intake.of(settings).channels() <= MOST_SLOTS
                        && t / 2 < longest,
                t -> 2 * t)
            .map(t -> kind.favouredSamples(t, (int) columns(settings)) / lanes * lanes)
            .filter(t -> t >= (lanes > 1 ? FEWEST_BEATS * lanes : 1))
            .distinct();
  }

  private void addFrameLength(Kind kind, Settings settings, Bursts bursts, int n, double samples) {
    boolean spills = spills(settings);
    int[] counts =
        settings.has(Key.EVENTS)
            ? new int[] {(int) whole(settings, Key.EVENTS)}
            : spills ? EVENT_COUNTS : new int[] {bursts.worst(n)};
    for (int k : counts) {
      if (k <= whole(settings, Key.SAMPLES) * columns(settings)) {
        Settings shape = settings.with(Key.EVENTS, k);
        if (spills) {
          addSpilling(
              kind, shape, registers -> (double) bursts.registers(n, k * registers) / samples);
        } else {
          add(
              kind,
              shape,
              (double) bursts.frames(n) / samples,
              (double) bursts.above(n, k) / (double) bursts.frames(n));
          remarks.load(whole(settings, Key.SAMPLES), bursts.frames(n), bursts.worst(n));
        }
      }
    }
  }

  private void add(Kind kind, Settings shape, double registersPerSample, double overloaded) {
    if (!goal.allows(kind) && kind.planned() == Kind.Planned.ON_REQUEST) {
      return;
    }
    for (Settings settings : goal.protections(kind, shape)) {
      Optional<Candidate> sized =
          Candidate.sized(settings, goal.frameError(), 1, registersPerSample, overloaded);
      Optional<InputException> refused = sized.flatMap(Candidate::refusal);
      sized
          .filter(any -> refused.isEmpty())
          .ifPresent((goal.allows(kind) ? candidates : bystanders)::add);
      // The longest frame says it best.
      refusal = refused.isPresent() && goal.allows(kind) ? refused : refusal;
      if (sized.isEmpty()
          && goal.allows(kind)
          && kind.derivedBits(DesignRules.sizes(settings)).isPresent()) {
        try {
          DesignRules.validate(settings);
        } catch (InputException e) {
          refusal = refusal.or(() -> Optional.of(e));
        }
      }
    }
  }

  private static boolean spills(Settings settings) {
    return sensors(settings) == 1
        && !Names.of(Framing.Overflow.FLAG).equals(settings.values().get(Key.OVERFLOW));
  }

  private Settings converter(Signal signal, Survey survey, int deviations) {
    Settings fixed = legal(goal.fixed());
    if (Intake.of(fixed).multiplexed()) {
      return ChannelLevels.of(survey, fixed, deviations, signal.columns(), remarks);
    }
    Settings settings =
        survey.converter(
            goal.fitsLevels() && !fixed.has(Key.ADC_BITS)
                ? fixed.with(Key.ADC_BITS, LadderFit.USUAL_BITS)
                : fixed,
            deviations,
            remarks);
    double baseline = settings.values().get(Key.BASELINE) instanceof Number n ? n.doubleValue() : 0;
    double threshold =
        settings.values().get(Key.THRESHOLD) instanceof Number n ? n.doubleValue() : 0;
    double peak = survey.peak(baseline);
    remarks.levels(baseline, survey.noise(), threshold, peak);
    if (peak <= threshold
        || (!goal.fixed().has(Key.THRESHOLD) && peak < NOISE_PEAK * survey.noise())) {
      throw remarks.nothingStandsOut();
    }
    if (goal.fitsLevels()) {
      return LadderFit.of(signal, settings, remarks);
    }
    Adc adc = Adc.of(settings);
    remarks.rounding(survey.keeps(adc), adc);
    if (Pulses.of(settings).measures().contains(Pulses.Measure.FLAGS)) {
      remarks.unflagged(survey.rails(adc), adc);
    }
    return settings;
  }

  private Settings legal(Settings wanted) {
    Settings settings = limit(wanted, Key.ADC_BITS, Adc.MAX_BITS);
    settings =
        limit(
            settings,
            Key.SAMPLES,
            Math.min(
                    Framing.MAX_SAMPLES,
                    DesignRules.MAX_CODEWORDS
                        >> (settings.has(Key.ADC_BITS)
                            ? whole(settings, Key.ADC_BITS)
                            : Adc.MAX_BITS))
                / columns(settings));
    return settings.has(Key.SAMPLES)
        ? limit(settings, Key.EVENTS, whole(settings, Key.SAMPLES) * columns(settings))
        : settings;
  }

  private static long columns(Settings settings) {
    return sensors(settings) * Intake.of(settings).channels();
  }

  private static long sensors(Settings settings) {
    return Math.max(1, whole(settings, Key.SENSORS));
  }

  private Settings limit(Settings settings, Key key, long most) {
    if (!settings.has(key) || whole(settings, key) <= most) {
      return settings;
    }
    remarks.pastLimit(key, whole(settings, key), most);
    return settings.with(key, most);
  }

  private static long whole(Settings settings, Key key) {
    return settings.values().get(key) instanceof Long n ? n : 0;
  }
}
