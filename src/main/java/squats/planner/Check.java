package squats.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import squats.analysis.trials.Interval;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.analysis.trials.TrialCounts;
import squats.devices.Devices;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.family.Kinds;
import squats.model.family.Models;

/**
 * Tries a candidate's claim by Monte Carlo, for so much work. Work is counted, in nanoseconds of a
 * usual machine, so that no clock decides a design.
 *
 * @param correction how many times worse than calculated the candidate must be taken to be
 * @param counts the worst of its own frames first; then, where those are too rarely bad to count,
 *     the worst of a shorter register
 */
record Check(double correction, List<Count> counts) {
  /** The rate at which a shorter register is run, to compare the calculation with the truth. */
  private static final double CALIBRATION_RATE = 3e-3;

  /** Stands in for a calculated rate of 0 that trials have refuted. */
  static final double LEAST_RATE = 1e-30;

  private static final int ENOUGH_ERRORS = 400;
  private static final int STEP_WORK = 2;

  /** The bad frames of one register length, among those with one number of events. */
  record Count(int bits, int events, double calculated, long errors, long frames) {
    Interval interval() {
      return Interval.ofRate(errors, frames);
    }

    /** A rate above the claim, if that is no mere luck, raises the claim to its upper limit. */
    double correction(double claimed) {
      double claim = claimed * calculated;
      return (double) errors / (double) frames > claim && interval().low() > claim / 2
          ? interval().high() / Math.max(LEAST_RATE, calculated)
          : claimed;
    }
  }

  static Check of(Candidate candidate, long work, int threads, LongConsumer done) {
    Candidate shorter = candidate.resized(CALIBRATION_RATE, candidate.correction());
    boolean calibrate =
        candidate.codeRate() < CALIBRATION_RATE / 10
            && shorter.bitsPerSample() < candidate.bitsPerSample();
    List<Count> counts =
        new ArrayList<>(List.of(count(candidate, calibrate ? work / 3 * 2 : work, threads, done)));
    if (calibrate) {
      counts.add(count(shorter, work / 3, threads, done));
    }
    return new Check(
        counts.stream()
            .mapToDouble(count -> count.correction(candidate.correction()))
            .max()
            .orElseThrow(),
        counts);
  }

  /** What a frame takes besides its search, as fitted to the times of trials on two cores. */
  private static long frameWork(Design design, int bits, int events) {
    return 1500
        + events * (750L + bits / 4)
        + (design.linkNoise().any() ? 100L * bits : 0)
        + 1000L * design.rtl().correctFlips();
  }

  Count own() {
    return counts.get(0);
  }

  /**
   * Runs frames of k - 1 and of k events, and for a network one more, and returns the worst count.
   */
  private static Count count(Candidate candidate, long work, int threads, LongConsumer done) {
    Design design = candidate.design();
    Model model = Models.of(design);
    int k = design.frame().events();
    int most = design.network().distributed() && k < design.slots() ? k + 1 : k;
    List<Count> counts = new ArrayList<>();
    int fewest = k == 1 && !design.linkNoise().any() ? 1 : k - 1;
    for (int events = fewest; events <= most; events++) {
      long share = work / (most - fewest + 1);
      long eachFrame = frameWork(design, model.bits(), events);
      long[] spent = {0};
      ToLongFunction<TrialCounts> bad = badFrames(design, events);
      TrialCounts trials =
          new MonteCarlo(model, Kinds.decoding(design), Source.UNIFORM, events)
              .run(
                  Long.MAX_VALUE,
                  threads,
                  soFar -> {
                    long now = eachFrame * soFar.frames() + STEP_WORK * soFar.steps();
                    done.accept(now - spent[0]);
                    spent[0] = now;
                    return bad.applyAsLong(soFar) < ENOUGH_ERRORS && now < share;
                  });
      counts.add(
          new Count(
              design.hasEcc() ? Devices.serial(design).bitsOnTheLink() : model.bits(),
              events,
              candidate.calculated(),
              bad.applyAsLong(trials),
              trials.frames()));
    }
    return Collections.max(
        counts,
        Comparator.comparingDouble((Count count) -> count.correction(candidate.correction()))
            .thenComparingDouble(count -> count.interval().high()));
  }

  /**
   * An overloaded frame is bad if nothing shows it. Under noise no frame is unique, so only the
   * wrong ones are.
   */
  private static ToLongFunction<TrialCounts> badFrames(Design design, int events) {
    return events > design.frame().events()
        ? TrialCounts::silentlyWrong
        : design.noise().any() ? TrialCounts::wrong : TrialCounts::wrongOrDoubtful;
  }
}
