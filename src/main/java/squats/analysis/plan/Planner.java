package squats.analysis.plan;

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
import squats.error.InputException;
import squats.hardware.cost.Estimate;
import squats.io.recording.Signal;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.DesignRules;
import squats.model.family.Kind;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.model.link.EventList;
import squats.util.Names;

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

  /** A design, and the registers that it sends for each sample. */
  private record Candidate(Design design, double registersPerSample) {
    double bits() {
      return registersPerSample * design.codebook().bits();
    }
  }

  private final Goal goal;
  private final Remarks remarks = new Remarks();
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
      long events = planner.addFrameLengths(signal, survey, settings, adc);
      double bits =
          planner.candidates.stream()
              .filter(c -> Kinds.frameError(c.design()) <= goal.frameError())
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
          planner.remarks.raisedThreshold(deviations);
        }
        return planner.chooseFor(settings, survey, adc, events);
      }
    }
  }

  /** Adds the candidates for each frame length, and returns the number of events. */
  private long addFrameLengths(Signal signal, Survey survey, Settings settings, Adc adc) {
    int[] lengths =
        settings.has(Key.SAMPLES)
            ? new int[] {(int) whole(settings, Key.SAMPLES)}
            : IntStream.iterate(
                    2, t -> t <= LONGEST_FRAME && t / 2 < Math.max(2, survey.samples()), t -> 2 * t)
                .toArray();
    Bursts bursts = new Bursts(signal, adc, lengths);
    double samples = (double) survey.samples() * signal.columns().size();
    double share = (double) bursts.events() / samples;
    remarks.events(bursts.events(), samples);
    if (share == 0 || share > MOST_EVENTS) {
      throw remarks.tooFewOrTooMany();
    }
    for (int n = 0; n < lengths.length; n++) {
      addFrameLength(settings.with(Key.SAMPLES, lengths[n]), bursts, n, samples);
    }
    return bursts.events();
  }

  private Plan chooseFor(Settings settings, Survey survey, Adc adc, long events) {
    Plan plan = choose();
    Design design = plan.check().design();
    double bits = plan.tradeOffs().get(0).bitsPerSample();
    // Under noise the rivals would need a code of their own, so their bits are no measure.
    if (bits >= adc.codeBits()
        && !design.noise().any()
        && !(settings.has(Key.SAMPLES) && settings.has(Key.EVENTS))) {
      throw remarks.noSaving(bits, adc.codeBits());
    }
    long frames = (survey.samples() + design.frame().samples() - 1) / design.frame().samples();
    double samples = (double) survey.samples() * design.network().sensors();
    remarks.bits(
        bits, adc.codeBits(), (double) EventList.of(design).streamBits(frames, events) / samples);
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
    remarks.levels(baseline, survey.noise(), threshold, peak);
    if (peak <= threshold
        || (!goal.fixed().has(Key.THRESHOLD) && peak < NOISE_PEAK * survey.noise())) {
      throw remarks.nothingStandsOut();
    }
    Adc adc = Adc.of(settings);
    remarks.rounding(survey.keeps(adc), adc);
    return adc;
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
    for (Kind kind : goal.kinds()) {
      Sizing.longest(settings.with(Key.KIND, kind.name()))
          .ifPresent(
              longest ->
                  candidates.add(
                      new Candidate(
                          Sizing.meeting(longest, goal.frameError()), registersPerSample)));
    }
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
    remarks.pastLimit(key, whole(settings, key), most);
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
                (Candidate c) -> Math.max(goal.frameError(), Kinds.frameError(c.design())))
            .thenComparingDouble(Candidate::bits));
    Map<Candidate, Plan.TradeOff> figures = new HashMap<>();
    Candidate best = candidates.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0;
        i < candidates.size()
            && least > 0
            && (i == 0 || Kinds.frameError(candidates.get(i).design()) <= goal.frameError());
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
      remarks.rateMissed(goal.frameError(), check.rate());
    }
    if (goal.excess(checked.resources()) > 0) {
      remarks.overBudget();
      Design over =
          Sizing.shortest(
              check.design(),
              d -> goal.excess(Estimate.of(Models.of(d), goal.target()).total()) > 0);
      double registers = best.registersPerSample();
      Sizing.withBits(over.settings(), over.codebook().bits() - Sizing.step(over))
          .ifPresent(d -> shown.add(figures(new Candidate(d, registers))));
    }
    others(best, shown);
    return new Plan(check, remarks.findings(), shown, remarks.shortfalls());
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
                candidates.stream().filter(c -> Kinds.frameError(c.design()) <= goal.frameError()))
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
        Math.min(1, Kinds.frameError(candidate.design())),
        Estimate.of(Models.of(candidate.design()), goal.target()).total());
  }
}
