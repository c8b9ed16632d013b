package squats.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.base.Names;
import squats.cost.Estimate;
import squats.design.Adc;
import squats.design.Capacity;
import squats.design.CodebookSpec;
import squats.design.Design;
import squats.design.DesignRules;
import squats.design.Framing;
import squats.design.Key;
import squats.design.Settings;
import squats.encoder.Model;
import squats.error.InputException;
import squats.signal.Signal;
import squats.study.BitCounts;
import squats.study.ErrorBound;

/** Chooses the design that meets a goal in the fewest bits. */
public final class Planner {
  private static final int SHOWN = 5;
  private static final int LONGEST_FRAME = 1 << 16;
  private static final int[] EVENT_COUNTS = {1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 24, 31, 63};

  /** How far the threshold may rise for a design that cannot spill. */
  private static final int MOST_DEVIATIONS = 30;

  /** A signal with a larger share of events is not sparse. */
  private static final double MOST_EVENTS = 0.25;

  /** Gaussian noise stays below this many deviations in any recording. */
  private static final double NOISE_PEAK = 6.5;

  /** A recording that this scheme cannot help; the message has the figures. */
  public static final class NotSparse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotSparse(String figures) {
      super(figures);
    }
  }

  /** A design, and the registers that it sends for each sample. */
  private record Candidate(Design design, double registersPerSample) {
    double bits() {
      return registersPerSample * design.codebook().bits();
    }
  }

  private final Goal goal;
  private final List<String> findings = new ArrayList<>();
  private final List<String> shortfalls = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();

  private Planner(Goal goal) {
    this.goal = goal;
  }

  /** For given T, k and converter. Sizes past the limits become the nearest legal ones. */
  public static Plan fromNumbers(Goal goal) {
    Planner planner = new Planner(goal);
    Settings settings = planner.legal(goal.fixed());
    double half = Math.pow(2, (double) whole(settings, Key.ADC_BITS) - 1);
    settings = settings.has(Key.RANGE) ? settings : settings.with(Key.RANGE, List.of(-half, half));
    planner.add(settings, 1.0 / (double) (whole(settings, Key.SAMPLES) * sensors(settings)));
    return planner.choose();
  }

  /** For a recording; what the goal does not fix is found from it. */
  public static Plan fromSignal(Goal goal, Signal signal) {
    Survey survey = new Survey(signal);
    for (int deviations = Survey.DEVIATIONS; ; deviations += Survey.DEVIATIONS) {
      Planner planner = new Planner(goal);
      Settings settings = survey.converter(planner.legal(goal.fixed()), deviations);
      Adc adc = planner.converter(survey, settings);
      double share = planner.addFrameLengths(signal, survey, settings, adc);
      double bits =
          planner.candidates.stream()
              .filter(c -> ErrorBound.of(c.design()) <= goal.frameError())
              .mapToDouble(Candidate::bits)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      boolean mayRise =
          !spills(settings)
              && !goal.fixed().has(Key.THRESHOLD)
              && deviations < MOST_DEVIATIONS
              && 2 * adc.threshold() < survey.peak(adc.baseline());
      if (bits < adc.codeBits() || !mayRise) {
        if (deviations > Survey.DEVIATIONS) {
          planner.findings.add(
              "The threshold was raised to "
                  + deviations
                  + " deviations: frames cannot spill, and with a lower one the longest burst takes more bits than raw samples.");
        }
        return planner.chooseFor(settings, adc, share);
      }
    }
  }

  /**
   * Adds the candidates for each frame length, and returns the share of samples that are events.
   */
  private double addFrameLengths(Signal signal, Survey survey, Settings settings, Adc adc) {
    int[] lengths =
        settings.has(Key.SAMPLES)
            ? new int[] {(int) whole(settings, Key.SAMPLES)}
            : IntStream.iterate(
                    2, t -> t <= LONGEST_FRAME && t / 2 < Math.max(2, survey.samples()), t -> 2 * t)
                .toArray();
    Bursts bursts = new Bursts(signal, adc, lengths);
    double samples = (double) survey.samples() * signal.columns().size();
    double share = (double) bursts.events() / samples;
    findings.add(
        Names.format(
            "%,d of %,.0f samples (%.2g%%) are events.", bursts.events(), samples, 100 * share));
    if (share == 0 || share > MOST_EVENTS) {
      throw notSparse("A sparse signal has some events, and at most 25%.");
    }
    for (int n = 0; n < lengths.length; n++) {
      addFrameLength(settings.with(Key.SAMPLES, lengths[n]), bursts, n, samples);
    }
    return share;
  }

  private Plan chooseFor(Settings settings, Adc adc, double share) {
    Plan plan = choose();
    Design design = plan.check().design();
    double bits = plan.tradeOffs().get(0).bitsPerSample();
    // Under noise the rivals would need a code of their own, so their bits are no measure.
    if (bits >= adc.codeBits()
        && !design.noise().any()
        && !(settings.has(Key.SAMPLES) && settings.has(Key.EVENTS))) {
      throw notSparse(
          Names.format(
              "The best design takes %.3g bits a sample, and raw samples take %d. Fix --samples and --events to get a design anyway.",
              bits, adc.codeBits()));
    }
    double list = share * (BitCounts.entryBits(design) + 1) + 1.0 / (double) design.slots();
    findings.add(
        Names.format(
            "It takes %.3g bits a sample; raw samples take %d, and an event list %.3g.",
            bits, adc.codeBits(), list));
    return plan;
  }

  private static boolean spills(Settings settings) {
    return sensors(settings) == 1
        && !Names.of(Framing.Overflow.FLAG).equals(settings.values().get(Key.OVERFLOW));
  }

  private Adc converter(Survey survey, Settings settings) {
    double baseline = settings.values().get(Key.BASELINE) instanceof Number n ? n.doubleValue() : 0;
    double threshold =
        settings.values().get(Key.THRESHOLD) instanceof Number n ? n.doubleValue() : 0;
    double peak = survey.peak(baseline);
    findings.add(
        Names.format(
            "The recording rests at %s, with noise of %.3g (one deviation); the threshold is %.4g, and the largest sample is %.4g from rest.",
            Names.number(baseline), survey.noise(), threshold, peak));
    if (peak <= threshold
        || (!goal.fixed().has(Key.THRESHOLD) && peak < NOISE_PEAK * survey.noise())) {
      throw notSparse("Nothing stands out from the rest of the signal.");
    }
    Adc adc =
        DesignRules.validate(
                settings
                    .with(Key.SAMPLES, 1)
                    .with(Key.EVENTS, 1)
                    .with(Key.KIND, CodebookSpec.Kind.HASHED)
                    .with(Key.BITS, DesignRules.MAX_REGISTER_BITS))
            .adc();
    findings.add(
        survey.keeps(adc)
            ? "Its whole-number codes come back exactly."
            : Names.format("Events are rounded to steps of %.4g.", adc.step()));
    return adc;
  }

  private NotSparse notSparse(String reason) {
    return new NotSparse(String.join(" ", findings) + " " + reason);
  }

  private void addFrameLength(Settings settings, Bursts bursts, int n, double samples) {
    boolean spills = spills(settings);
    int[] counts =
        settings.has(Key.EVENTS)
            ? new int[] {(int) whole(settings, Key.EVENTS)}
            : spills ? EVENT_COUNTS : new int[] {bursts.worst(n)};
    for (int k : counts) {
      if (k <= whole(settings, Key.SAMPLES) * sensors(settings)
          && (spills || k >= bursts.worst(n) || goal.fixed().has(Key.SAMPLES))) {
        add(
            settings.with(Key.EVENTS, k),
            (double) (spills ? bursts.registers(n, k) : bursts.frames(n)) / samples);
      }
    }
  }

  private void add(Settings settings, double registersPerSample) {
    for (CodebookSpec.Kind kind : goal.kinds()) {
      Sizing.longest(settings.with(Key.KIND, kind))
          .ifPresent(
              longest ->
                  candidates.add(
                      new Candidate(
                          Sizing.meeting(longest, goal.frameError()), registersPerSample)));
    }
  }

  private Settings legal(Settings wanted) {
    Settings settings = limit(wanted, Key.ADC_BITS, DesignRules.MAX_ADC_BITS);
    settings =
        limit(
            settings,
            Key.SAMPLES,
            Math.min(
                    DesignRules.MAX_SAMPLES,
                    Capacity.MAX_ADDRESSES
                        >> (settings.has(Key.ADC_BITS)
                            ? whole(settings, Key.ADC_BITS)
                            : DesignRules.MAX_ADC_BITS))
                / sensors(settings));
    return settings.has(Key.SAMPLES)
        ? limit(settings, Key.EVENTS, whole(settings, Key.SAMPLES) * sensors(settings))
        : settings;
  }

  private static long sensors(Settings settings) {
    return Math.max(1, whole(settings, Key.SENSORS));
  }

  private Settings limit(Settings settings, Key key, long most) {
    if (!settings.has(key) || whole(settings, key) <= most) {
      return settings;
    }
    shortfalls.add(
        Names.format(
            "%s cannot be %d here; the nearest possible is %d.",
            key.path(), whole(settings, key), most));
    return settings.with(key, most);
  }

  private static long whole(Settings settings, Key key) {
    return settings.values().get(key) instanceof Long n ? n : 0;
  }

  /** Prefers meeting the error rate, then the budget, then few bits. */
  private Plan choose() {
    if (candidates.isEmpty()) {
      throw new InputException(
          "plan",
          "no design has all the fixed values: a stored codebook may be too large, or a frame may need more than --events; leave some open");
    }
    candidates.sort(
        Comparator.comparingDouble(
                (Candidate c) -> Math.max(goal.frameError(), ErrorBound.of(c.design())))
            .thenComparingDouble(Candidate::bits));
    Map<Candidate, Plan.TradeOff> figures = new HashMap<>();
    Candidate best = candidates.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0;
        i < candidates.size()
            && least > 0
            && (i == 0 || ErrorBound.of(candidates.get(i).design()) <= goal.frameError());
        i++) {
      double excess =
          goal.excess(figures.computeIfAbsent(candidates.get(i), this::figures).resources());
      best = excess < least ? candidates.get(i) : best;
      least = Math.min(least, excess);
    }
    Check check = Check.of(best.design(), goal.frameError(), goal.time(), goal.threads());
    Plan.TradeOff checked = figures(new Candidate(check.design(), best.registersPerSample()));
    List<Plan.TradeOff> shown =
        new ArrayList<>(
            List.of(
                new Plan.TradeOff(
                    check.design(), checked.bitsPerSample(), check.rate(), checked.resources())));
    if (check.rate() > goal.frameError()) {
      shortfalls.add(
          Names.format(
              "No register reaches a frame error of %.2g; the nearest is %.2g.",
              goal.frameError(), check.rate()));
    }
    if (goal.excess(checked.resources()) > 0) {
      shortfalls.add("No design with this error rate is within the budget; this is the nearest.");
      Design over =
          Sizing.shortest(
              check.design(),
              d -> goal.excess(Estimate.of(Model.of(d), goal.target()).total()) > 0);
      double registers = best.registersPerSample();
      Sizing.withBits(over.settings(), over.codebook().bits() - Sizing.step(over))
          .ifPresent(d -> shown.add(figures(new Candidate(d, registers))));
    }
    others(best, shown);
    return new Plan(check, findings, shown, shortfalls);
  }

  /**
   * The best of each other k and kind; then the chosen design at a looser and a tighter error rate.
   */
  private void others(Candidate best, List<Plan.TradeOff> shown) {
    Set<String> seen = new HashSet<>();
    Stream<Candidate> rates =
        DoubleStream.of(1e3, 1e-3)
            .mapToObj(
                times ->
                    new Candidate(
                        Sizing.meeting(best.design(), Math.min(0.1, times * goal.frameError())),
                        best.registersPerSample()));
    Stream<Candidate> shapes =
        Stream.concat(
                Stream.of(best),
                candidates.stream().filter(c -> ErrorBound.of(c.design()) <= goal.frameError()))
            .filter(c -> seen.add(c.design().frame().events() + " " + c.design().codebook().kind()))
            .skip(1);
    Stream.concat(shapes, rates)
        .filter(c -> shown.stream().noneMatch(s -> s.design().equals(c.design())))
        .limit(SHOWN - shown.size())
        .forEach(c -> shown.add(figures(c)));
  }

  private Plan.TradeOff figures(Candidate candidate) {
    return new Plan.TradeOff(
        candidate.design(),
        candidate.bits(),
        Math.min(1, ErrorBound.of(candidate.design())),
        Estimate.of(Model.of(candidate.design()), goal.target()).total());
  }
}
