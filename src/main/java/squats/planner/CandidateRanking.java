package squats.planner;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import squats.devices.Devices;
import squats.devices.serial.SerialHardware;
import squats.devices.serial.core.CodebookStage;
import squats.devices.serial.core.Estimate;
import squats.error.InputException;
import squats.hardware.cost.RamPlan;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.model.design.Design;
import squats.model.stage.Bill;

/**
 * Weighs candidates. One must meet the error rate first, and then fit the budget or else a common
 * part. Among those that do, fewer bits win, but by default area has a price.
 */
final class CandidateRanking {
  /** Twice the area must save a tenth of the bits. */
  private static final double PRICE_OF_AREA = Math.log(1 / 0.9) / Math.log(2);

  /** A core up to this size is a corner of any part, so within it area only breaks ties. */
  private static final double FREE_LUTS = 500;

  /** In square micrometres, with its flip-flop. */
  private static final double AREA_OF_A_LUT = 200;

  /** Within a budget, area only breaks ties. */
  private static final double PRICE_WITHIN_A_BUDGET = 1e-6;

  /** No target makes a register's bit of less than this. */
  private static final double LEAST_LOGIC_FOR_A_BIT = 0.9;

  private final Goal goal;
  private final Map<Design, Map<Target, Estimate>> estimates = new HashMap<>();

  CandidateRanking(Goal goal) {
    this.goal = goal;
  }

  Resources resources(Design design) {
    return estimate(design, goal.target()).largestChip();
  }

  boolean meetsRate(Candidate candidate) {
    return candidate.rate() <= goal.frameError();
  }

  /** The best of some candidates. No other beats it on bits, error rate and area at once. */
  Optional<Candidate> best(List<Candidate> candidates) {
    double nearest =
        Math.max(
            goal.frameError(), candidates.stream().mapToDouble(Candidate::rate).min().orElse(1));
    List<Candidate> good = candidates.stream().filter(c -> c.rate() <= nearest).toList();
    return lowest(good, this::score, c -> fits(c.design()), mostLogic(goal.target()))
        .or(
            () ->
                lowest(
                    good,
                    this::score,
                    c -> partElsewhere(c.design()).isPresent(),
                    mostLogicElsewhere()))
        .or(
            () ->
                lowest(
                    good,
                    (c, area) -> area * Math.pow(c.bitsPerSample(), PRICE_WITHIN_A_BUDGET),
                    c -> true,
                    Double.POSITIVE_INFINITY));
  }

  /**
   * Whether it is within the budget, and where there is none within the target's largest common
   * part.
   */
  boolean fits(Design design) {
    Resources resources = resources(design);
    boolean byCount = Double.isFinite(goal.maxLogic()) || largestPart().isEmpty();
    return holdsRom(resources)
        && (byCount
            ? resources.logic() <= goal.maxLogic()
            : estimate(design, goal.target()).smallestPart().isPresent());
  }

  /**
   * A part of another family that holds it, if the user named no target and only its logic is too
   * much.
   */
  Optional<Target.Fpga> partElsewhere(Design design) {
    return otherTargets()
        .filter(target -> holdsRom(resources(design)))
        .flatMap(target -> estimate(design, target).smallestPart().stream())
        .findFirst();
  }

  /** Empty for an ASIC. */
  Optional<Target.Fpga> largestPart() {
    return goal.target().parts().stream().reduce((smaller, larger) -> larger);
  }

  /** Whether its ROM could be within the budget, or else the largest part; this draws no words. */
  boolean mayHoldRom(Candidate candidate) {
    return leastBlockRams(candidate) <= mostBlockRams();
  }

  /** What the score is at least, without the cost of an estimate. */
  double leastScore(Candidate candidate) {
    return score(candidate, leastArea(candidate));
  }

  private Stream<Target> otherTargets() {
    return Stream.of(Target.values())
        .filter(
            target ->
                goal.named().isEmpty()
                    && !goal.hasBudget()
                    && target != goal.target()
                    && !target.parts().isEmpty());
  }

  private double mostLogic(Target target) {
    return Double.isFinite(goal.maxLogic())
        ? goal.maxLogic()
        : target.parts().stream()
            .mapToDouble(Target.Fpga::luts)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
  }

  private double mostLogicElsewhere() {
    return otherTargets().mapToDouble(this::mostLogic).max().orElse(0);
  }

  private boolean holdsRom(Resources resources) {
    return resources.blockRams() <= mostBlockRams();
  }

  private long mostBlockRams() {
    return Math.min(goal.maxBlockRams(), largestPart().map(Target.Fpga::blockRams).orElse(0));
  }

  /** An estimate draws the codebook, so it is made only for a candidate that could still win. */
  private Optional<Candidate> lowest(
      List<Candidate> candidates,
      ToDoubleBiFunction<Candidate, Double> score,
      Predicate<Candidate> allowed,
      double mostLogic) {
    ToDoubleFunction<Candidate> floor = c -> score.applyAsDouble(c, leastArea(c));
    Optional<Candidate> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (Candidate candidate :
        candidates.stream()
            .filter(
                c ->
                    leastLogic(c) <= mostLogic
                        && (mostLogic == Double.POSITIVE_INFINITY || mayHoldRom(c)))
            .sorted(Comparator.comparingDouble(floor).thenComparingDouble(Candidate::rate))
            .toList()) {
      if (floor.applyAsDouble(candidate) >= least) {
        break;
      }
      double own = drawable(candidate) ? score.applyAsDouble(candidate, area(candidate)) : least;
      if (own < least && allowed.test(candidate)) {
        least = own;
        best = Optional.of(candidate);
      }
    }
    return best;
  }

  /**
   * A register can be long enough for distinct words, and still too short to find them by chance.
   */
  boolean drawable(Candidate candidate) {
    try {
      estimate(candidate.design(), goal.target());
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private double score(Candidate candidate, double area) {
    return candidate.bitsPerSample()
        * Math.pow(area, PRICE_WITHIN_A_BUDGET)
        * (goal.hasBudget() ? 1 : Math.pow(Math.max(area, freeArea()), PRICE_OF_AREA));
  }

  private double freeArea() {
    return goal.target() == Target.ASIC ? FREE_LUTS * AREA_OF_A_LUT : FREE_LUTS;
  }

  /** A block RAM counts as the LUTs that the largest part has for each. */
  private double area(Candidate candidate) {
    Resources resources = resources(candidate.design());
    return area(resources.logic(), resources.blockRams());
  }

  private double area(double logic, long blockRams) {
    return logic
        + (double) blockRams
            * largestPart().map(part -> (double) part.luts() / part.blockRams()).orElse(0.0);
  }

  private double leastArea(Candidate candidate) {
    return area(leastLogic(candidate), leastBlockRams(candidate));
  }

  /** What its ROMs take at least, without the work of drawing their words. */
  private long leastBlockRams(Candidate candidate) {
    SerialHardware hardware = Devices.serial(candidate.design());
    CodebookStage book = hardware.core().book();
    // Synthesis drops the bits that no word sets, and those are never half of them.
    return goal.target() == Target.ASIC || !book.imaged()
        ? 0
        : hardware.sensorsOnAChip()
            * RamPlan.read(
                    goal.target(), book.romWords(), (book.wordBits() + 1) / 2, Bill.Style.BLOCK)
                .blocks();
  }

  private static double leastLogic(Candidate candidate) {
    return LEAST_LOGIC_FOR_A_BIT
        * Devices.serial(candidate.design()).sensorsOnAChip()
        * candidate.design().registerBits();
  }

  private Estimate estimate(Design design, Target target) {
    return estimates
        .computeIfAbsent(design, d -> new EnumMap<>(Target.class))
        .computeIfAbsent(target, t -> Devices.serial(design).estimate(t));
  }
}
