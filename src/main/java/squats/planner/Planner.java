package squats.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import squats.io.recording.Signal;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.family.Kinds;
import squats.model.family.Sizing;
import squats.util.Progress;

/**
 * Chooses among the shapes that could serve a goal, and lets Monte Carlo overrule the calculation.
 */
public final class Planner {
  private static final int SHOWN = 5;
  private static final int MOST_ROUNDS = 6;

  /** The rest of the time is for the search. */
  private static final double SHARE_FOR_CHECKS = 0.8;

  /** A kind that may not be chosen is pointed out if it takes less than this share of the bits. */
  private static final double WORTH_A_WORD = 0.9;

  private final Goal goal;
  private final Progress progress;
  private final CandidateRanking weighing;

  private record Choice(Candidate candidate, Check check) {}

  private Planner(Goal goal, Progress progress) {
    this.goal = goal;
    this.progress = progress;
    weighing = new CandidateRanking(goal);
  }

  /** For the sizes that the goal fixes. */
  public static Plan fromNumbers(Goal goal, Progress progress) {
    Planner planner = new Planner(goal, progress);
    Shapes shapes = Shapes.ofNumbers(goal, progress);
    return planner.explain(planner.choose(shapes), shapes);
  }

  /** For a recording; what the goal does not fix is found from it. */
  public static Plan fromSignal(Goal goal, Signal signal, Progress progress) {
    Planner planner = new Planner(goal, progress);
    progress.update("reading the recording", 0, 0);
    Survey survey = new Survey(signal);
    Shapes shapes = Shapes.ofSignal(goal, signal, survey, progress);
    Choice choice = planner.choose(shapes);
    Design design = choice.candidate().design();
    double bits = choice.candidate().bitsPerSample();
    int raw = design.adc().codeBits();
    boolean hasK = design.countsEvents() || !goal.fixed().has(Key.KIND);
    // Under noise the alternatives would need a code of their own, so their bits are no measure.
    if (bits >= raw
        && !design.linkNoise().any()
        && !(goal.fixed().has(Key.SAMPLES) && (goal.fixed().has(Key.EVENTS) || !hasK))) {
      throw shapes
          .remarks()
          .noSaving(
              shapes.candidates().stream()
                  .filter(planner.weighing::meetsRate)
                  .mapToDouble(Candidate::bitsPerSample)
                  .min()
                  .orElse(bits),
              raw,
              hasK);
    }

    shapes
        .remarks()
        .bits(
            bits,
            raw,
            (double) shapes.listBits(design) / (double) (survey.samples() * design.columns()));
    return planner.explain(choice, shapes);
  }

  /**
   * For a recording: the best design of each kind that has a purpose of its own, by rising bits.
   * Nothing is tried.
   */
  public static List<Plan.TradeOff> compare(Goal goal, Signal signal, Progress progress) {
    CandidateRanking weighing = new CandidateRanking(goal);
    Shapes shapes = Shapes.ofSignal(goal, signal, new Survey(signal), progress);
    return Kinds.all().stream()
        .filter(kind -> !kind.purpose().isEmpty())
        .flatMap(
            kind ->
                weighing
                    .best(
                        shapes.candidates().stream()
                            .filter(c -> Kinds.of(c.design()).equals(kind))
                            .toList())
                    .stream())
        .sorted(Comparator.comparingDouble(Candidate::bitsPerSample))
        .map(
            row ->
                new Plan.TradeOff(
                    row.design(),
                    row.bitsPerSample(),
                    row.rate(),
                    weighing.resources(row.design())))
        .toList();
  }

  /**
   * Checks the best candidate. One that measures worse than it claims is sized again, and must win
   * again.
   */
  private Choice choose(Shapes shapes) {
    List<Candidate> candidates = shapes.candidates();

    progress.update("estimating area", 0, 0);
    Candidate best = weighing.best(candidates).orElseThrow(shapes::whyNone);
    long total = (long) (SHARE_FOR_CHECKS * (double) goal.time().toNanos());
    long[] spent = {0};
    for (int round = 1; ; round++) {
      Check check =
          Check.of(
              best,
              Math.max(total / 20, (total - spent[0]) / 3 * 2),
              goal.threads(),
              work -> {
                spent[0] += work;
                progress.update("checking by Monte Carlo", Math.min(total, spent[0]), total);
              });
      if (check.correction() == best.correction()) {
        return new Choice(best, check);
      }
      Candidate corrected =
          new Candidate(
              best.design(),
              best.calculated(),
              check.correction(),
              best.registersPerSample(),
              best.overloaded());
      if (round == MOST_ROUNDS) {
        return new Choice(corrected, check);
      }
      candidates.set(
          candidates.indexOf(best), corrected.resized(goal.frameError(), check.correction()));
      best = weighing.best(candidates).orElseThrow(shapes::whyNone);
    }
  }

  private Plan explain(Choice choice, Shapes shapes) {
    Candidate best = choice.candidate();
    Design design = best.design();
    Remarks remarks = shapes.remarks();
    boolean measured =
        choice.check().own().interval().high() <= goal.frameError()
            || choice.check().own().interval().low() > goal.frameError();
    remarks.evidence(best, choice.check(), measured);
    if (best.overloaded() > 0) {
      remarks.overloads(best, goal.frameError());
    }
    if (best.codeRate() > goal.frameError()) {
      remarks.rateMissed(goal.frameError(), best.codeRate());
    }
    List<Candidate> rows = new ArrayList<>(List.of(best));
    if (!weighing.fits(design)) {
      if (goal.hasBudget()) {
        remarks.overBudget();
        Sizing.longestThat(design, weighing::fits).map(best::with).ifPresent(rows::add);
      } else {
        remarks.noPart(
            design, weighing.largestPart().orElseThrow(), weighing.partElsewhere(design));
      }
    }
    others(best, shapes.candidates())
        .filter(c -> rows.stream().noneMatch(row -> row.design().equals(c.design())))
        .limit((long) SHOWN - rows.size())
        .forEach(rows::add);
    remarks.link(design);
    List<Candidate> champions = champions(best, shapes);
    champions.stream()
        .filter(c -> rows.stream().noneMatch(row -> row.design().equals(c.design())))
        .forEach(rows::add);
    champions.stream()
        .filter(
            c ->
                !goal.allows(Kinds.of(c.design()))
                    && weighing.meetsRate(c)
                    && weighing.fits(c.design()))
        .min(Comparator.comparingDouble(Candidate::bitsPerSample))
        .filter(c -> c.bitsPerSample() < WORTH_A_WORD * best.bitsPerSample())
        .ifPresent(c -> remarks.betterKind(c.design(), c.bitsPerSample() / best.bitsPerSample()));
    return new Plan(
        design,
        measured,
        remarks.findings(),
        rows.stream()
            .map(
                row ->
                    new Plan.TradeOff(
                        row.design(),
                        row.bitsPerSample(),
                        row.rate(),
                        weighing.resources(row.design())))
            .toList(),
        remarks.evidence(),
        remarks.shortfalls());
  }

  /**
   * The best of each other k and kind; then the chosen shape at a looser and a tighter error rate.
   */
  private Stream<Candidate> others(Candidate best, List<Candidate> candidates) {
    Stream<Candidate> shapes =
        candidates.stream()
            .filter(weighing::meetsRate)
            .filter(c -> weighing.mayHoldRom(c) || !weighing.mayHoldRom(best))
            .collect(Collectors.groupingBy(Planner::sort, LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .filter(alike -> !alike.getKey().equals(sort(best)))
            .map(Map.Entry::getValue)
            .sorted(
                Comparator.comparingDouble(
                    alike -> alike.stream().mapToDouble(weighing::leastScore).min().orElseThrow()))
            .map(alike -> Collections.min(alike, Comparator.comparingDouble(weighing::leastScore)))
            .filter(weighing::drawable);
    return Stream.concat(
        shapes,
        DoubleStream.of(1e3, 1e-3)
            .filter(times -> best.overloaded() == 0)
            .mapToObj(
                times ->
                    best.resized(Math.min(0.1, times * goal.frameError()), best.correction())));
  }

  /**
   * The best design of each family but that of the chosen one. One that falls short is only named.
   */
  private List<Candidate> champions(Candidate best, Shapes shapes) {
    return Stream.concat(shapes.candidates().stream(), shapes.bystanders().stream())
        .filter(c -> !Kinds.familyOf(c.design()).equals(Kinds.familyOf(best.design())))
        .collect(
            Collectors.groupingBy(
                c -> Kinds.familyOf(c.design()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(family -> champion(family, best, shapes.remarks()).stream())
        .toList();
  }

  private Optional<Candidate> champion(List<Candidate> family, Candidate best, Remarks remarks) {
    List<Candidate> good =
        family.stream().filter(c -> c.rate() <= Math.max(goal.frameError(), best.rate())).toList();
    if (good.isEmpty()) {
      remarks.outclassed(Collections.min(family, Comparator.comparingDouble(Candidate::rate)));
    }
    return weighing.best(saving(good));
  }

  /** Those that take fewer bits than raw samples, if any do. */
  private static List<Candidate> saving(List<Candidate> candidates) {
    List<Candidate> saving =
        candidates.stream().filter(c -> c.bitsPerSample() < c.design().adc().codeBits()).toList();
    return saving.isEmpty() ? candidates : saving;
  }

  private static String sort(Candidate candidate) {
    return candidate.design().frame().events() + " " + candidate.design().codebook().kind();
  }
}
