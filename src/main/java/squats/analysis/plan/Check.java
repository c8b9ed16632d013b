package squats.analysis.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import squats.analysis.trials.Interval;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.Tally;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.family.Kinds;
import squats.model.family.Models;
import squats.util.Names;

/**
 * Checks a calculated register length by Monte Carlo, for as long as time allows.
 *
 * @param rate the error rate that is claimed for the design
 * @param evidence sentences on what was measured and what is extrapolated
 */
public record Check(Design design, double rate, boolean measured, List<String> evidence) {
  /** The rate at which a shorter register is run, to compare the bound with the truth. */
  private static final double CALIBRATION_RATE = 3e-3;

  private static final int ENOUGH_ERRORS = 200;
  private static final int MOST_ATTEMPTS = 6;

  private record Count(int bits, long errors, long frames) {
    double rate() {
      return (double) errors / (double) frames;
    }

    Interval interval() {
      return Interval.ofRate(errors, frames);
    }

    String sentence() {
      return Names.format(
          "Measured at %d bits: %,d bad frames in %,d, so the rate is %.2g to %.2g (95%%).",
          bits, errors, frames, interval().low(), interval().high());
    }
  }

  /** Starts from a design that meets the target by calculation. */
  static Check of(Design calculated, double target, Duration time, int threads) {
    List<String> evidence = new ArrayList<>();
    if (Kinds.frameError(calculated) == 0 && calculated.frame().events() == 1) {
      return new Check(
          calculated,
          0,
          false,
          List.of(
              "Calculated: a register holds one event and codewords are distinct, so no frame can be ambiguous."));
    }
    Duration share = time.dividedBy(4);
    Design shorter = Sizing.meeting(calculated, Math.max(target, CALIBRATION_RATE));
    Count calibration = count(shorter, share, threads);
    // The bound is trusted less if it was beaten, but never more for having had room.
    double factor =
        Math.max(
            1,
            calibration.interval().low() / Math.max(Double.MIN_NORMAL, Kinds.frameError(shorter)));
    Design design = Sizing.meeting(calculated, target / factor);
    Count count =
        design.equals(shorter) ? calibration : count(design, share.multipliedBy(2), threads);
    int step = Math.max(Sizing.step(design), design.codebook().bits() / 100);
    for (int n = 0; n < MOST_ATTEMPTS; n++) {
      boolean bad = count.interval().low() > target;
      boolean roomy = count.interval().high() < target;
      Optional<Design> next =
          Sizing.withBits(design.settings(), design.codebook().bits() + (bad ? step : -step));
      if (next.isEmpty() || !(bad || roomy)) {
        break;
      }
      Count tried = count(next.get(), share.dividedBy(2), threads);
      if (!bad && tried.interval().high() > target) {
        break;
      }
      design = next.get();
      count = tried;
    }
    boolean measured = count.interval().high() <= target || count.interval().low() > target;
    evidence.add(count.sentence());
    if (!measured && count.bits() != calibration.bits()) {
      evidence.add(
          calibration.sentence()
              + Names.format(" The bound there is %.2g.", Kinds.frameError(shorter)));
    }
    double rate =
        measured
            ? Math.min(count.interval().high(), Math.max(count.rate(), Kinds.frameError(design)))
            : factor * Kinds.frameError(design);
    if (!measured) {
      evidence.add(
          Names.format(
              "Extrapolated, not measured: the rate of %.2g is the union bound%s.",
              rate, factor > 1 ? Names.format(" times %.2g", factor) : ""));
    }
    return new Check(design, rate, measured, evidence);
  }

  /** Runs frames of k - 1 and of k events, and returns the worse count. */
  private static Count count(Design design, Duration time, int threads) {
    Model model = Models.of(design);
    int most = design.frame().events();
    List<Count> counts = new ArrayList<>();
    for (int events : new int[] {most - 1, most}) {
      long deadline = System.nanoTime() + time.toNanos() / 2;
      Tally tally =
          new MonteCarlo(model, Kinds.decoding(design), Source.UNIFORM, events)
              .run(
                  Long.MAX_VALUE,
                  threads,
                  t -> bad(design, t) < ENOUGH_ERRORS && System.nanoTime() < deadline);
      counts.add(new Count(model.bits(), bad(design, tally), tally.frames()));
    }
    return Collections.max(counts, Comparator.comparingDouble(count -> count.interval().high()));
  }

  /** Under noise no frame is unique, so only the wrong ones count. */
  private static long bad(Design design, Tally tally) {
    return design.noise().any()
        ? tally.wrong()
        : Math.max(tally.wrong(), tally.statuses().doubtful());
  }
}
