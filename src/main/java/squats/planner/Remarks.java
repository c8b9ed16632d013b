package squats.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import squats.analysis.trials.Drift;
import squats.analysis.trials.Rails;
import squats.devices.Devices;
import squats.hardware.cost.Target;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Pulses;
import squats.model.family.Kinds;
import squats.util.Names;

/**
 * What a plan tells its user: what the recording showed, and where the request could not be met.
 */
final class Remarks {
  private final List<String> findings = new ArrayList<>();
  private final List<String> shortfalls = new ArrayList<>();

  private final List<String> evidence = new ArrayList<>();

  /** For each length of frame that cannot spill: what the recording asks of it. */
  private final Map<Long, Demand> demands = new HashMap<>();

  private record Demand(long frames, int mostEvents) {}

  List<String> evidence() {
    return evidence;
  }

  List<String> findings() {
    return findings;
  }

  List<String> shortfalls() {
    return shortfalls;
  }

  void levels(double baseline, double noise, double threshold, double peak) {
    findings.add(
        0,
        Names.format(
            "The recording rests at %s, and its noise has a standard deviation of %.3g. The threshold is %.4g, and the largest sample is %.5g from rest.",
            Names.number(baseline), noise, threshold, peak));
  }

  void fillers(long samples) {
    if (samples > 0) {
      findings.add(
          Names.format(
              "%,d samples stand still for long, as padding or a dropout does, and were left out of the baseline and the noise.",
              samples));
    }
  }

  void seams(boolean raised, long left) {
    if (raised) {
      findings.add(
          "The baseline steps where records were joined, so the threshold was raised above those steps; --threshold sets a lower one.");
    }
    if (left > 0) {
      findings.add(
          Names.format(
              "At %,d seam(s) between records the baseline steps by about the threshold or more, which can pass for a pulse.",
              left));
    }
  }

  /** The flag is for a code at an end of the design's range, which a rail need not be. */
  void unflagged(List<Rails.Rail> rails, Adc adc) {
    for (Rails.Rail rail : rails) {
      int code = new Quantizer(adc).code(rail.value());
      if (code > 0 && code < adc.levels()) {
        double low = rail.value() - (rail.value() > adc.baseline() ? adc.step() * adc.levels() : 0);
        findings.add(
            Names.format(
                "Pulses that clip at %s will NOT be flagged saturated: that flag needs a code at an end of the design's range. To flag them, plan with --adc-bits %d --range %s,%s, which ends there.",
                Names.number(rail.value()),
                adc.codeBits(),
                Names.number(low),
                Names.number(low + adc.step() * (adc.levels() + 1))));
      }
    }
  }

  void rails(List<Rails.Rail> rails) {
    if (!rails.isEmpty()) {
      findings.add(
          Rails.describe(rails)
              + ": the recording's converter saturated, and those pulses were higher.");
    }
  }

  void outliers(double reach) {
    findings.add(
        Names.format(
            "A few samples are over %.4g from rest, far beyond the pulses. The range clips them, since holding them would make its steps coarser; --range sets another.",
            reach));
  }

  void otherSide(long places) {
    if (places > 0) {
      findings.add(
          Names.format(
              "In %,d place(s) the signal goes far to the other side, which was taken for a dropout or a glitch; --polarity both keeps those.",
              places));
    }
  }

  void rounding(boolean exact, Adc adc) {
    findings.add(
        exact
            ? "Its samples are whole numbers, and those past the threshold come back exactly."
            : Names.format("Events are rounded to steps of %.4g.", adc.step()));
  }

  void events(long events, double samples) {
    double percent = 100 * (double) events / samples;
    findings.add(
        Names.format(
            "%,d of %,.0f samples (%s%%) are events.",
            events, samples, Names.format(percent < 10 ? "%.2g" : "%.0f", percent)));
  }

  void raisedThreshold(int deviations) {
    findings.add(
        "The threshold was raised to "
            + deviations
            + " deviations: frames cannot spill, and with a lower one the longest burst takes more bits than raw samples.");
  }

  void bits(double design, int raw, double list) {
    findings.add(
        Names.format(
            "The design takes %.3g bits a sample; raw samples take %d, and an event list with the same frames %.3g.",
            design, raw, list));
  }

  void pastLimit(Key key, long wanted, long most) {
    shortfalls.add(
        Names.format(
            "%s cannot be %d here; the nearest possible is %d.", key.path(), wanted, most));
  }

  void rateMissed(double wanted, double reached) {
    shortfalls.add(
        Names.format(
            "No register reaches a frame error of %.2g; the nearest is %.2g.", wanted, reached));
  }

  void load(long samples, long frames, int mostEvents) {
    demands.put(samples, new Demand(frames, mostEvents));
  }

  void overloads(Candidate chosen, double target) {
    Design design = chosen.design();
    Demand demand = Objects.requireNonNull(demands.get((long) design.frame().samples()));
    (chosen.rate() > target ? shortfalls : findings)
        .add(
            Names.format(
                "%,.0f of the recording's %,d frames (%.2g%%) have more than %d event(s) and would be overloaded, which %s the frame error of %.2g. --events %d holds them all%s.",
                chosen.overloaded() * (double) demand.frames(),
                demand.frames(),
                100 * chosen.overloaded(),
                design.frame().events(),
                chosen.rate() > target ? "misses" : "is within",
                target,
                demand.mostEvents(),
                design.network().distributed() ? "" : ", and so does --overflow spill"));
  }

  /** {@code elsewhere} is a part of another family that holds the chosen design. */
  void noPart(Design design, Target.Fpga largest, Optional<Target.Fpga> elsewhere) {
    String none =
        "No design with this error rate fits an "
            + largest.name()
            + ", the largest common part of its family";
    String cure =
        Kinds.of(design).circuit(design).tableWords() > 0
            ? " Without --kind, or with --kind auto, the codebook needs no ROM."
            : design.network().distributed()
                ? " A higher --threshold, or fewer sensors in one register, take less."
                : " Fewer --events take less.";
    elsewhere.ifPresentOrElse(
        part ->
            findings.add(
                none + "; this one takes a part as large as the " + part.name() + "." + cure),
        () -> shortfalls.add(none + "; this is the smallest." + cure));
  }

  void evidence(Candidate chosen, Check check, boolean measured) {
    for (Check.Count count : check.counts()) {
      if (count.calculated() == 0 && count.errors() == 0) {
        continue;
      }

      evidence.add(
          Names.format(
              "Measured at %d bits with %d event(s): %,d bad frames in %,d, so the rate is %.2g to %.2g (95%%). The calculation gives %.2g there.",
              count.bits(),
              count.events(),
              count.errors(),
              count.frames(),
              count.interval().low(),
              count.interval().high(),
              Math.min(1, count.calculated())));
    }
    if (chosen.design().frame().spills() && chosen.design().linkNoise().any()) {
      evidence.add(
          Names.format(
              chosen.design().rtl().outputBits() > 0
                  ? "The rate is for frames of %.3g packet(s) on average; under noise, each packet of a frame adds its share."
                  : "The rate is for frames of %.3g register(s) on average; under noise, each register that a frame spills into adds its share.",
              chosen.registersPerSample() * chosen.design().frame().samples()));
    }
    if (chosen.correction() > 1) {
      evidence.add(
          Names.format(
              "Trials were worse than the calculation, so its rates for these sizes were multiplied by %,.1f.",
              chosen.correction()));
    }
    if (chosen.calculated() == 0) {
      evidence.add(
          !chosen.design().hasCodewords()
              ? "A list writes its events out, so no frame can be ambiguous."
              : chosen.design().frame().events() == 1
                  ? "A register holds one event and codewords are distinct, so no frame can be ambiguous."
                  : "No two sets of up to k events give the same register, so no frame can be ambiguous.");
    } else if (!measured) {
      evidence.add(
          Names.format(
              "Extrapolated, not measured: the rate of %.2g is calculated, and these trials are too few to confirm it.",
              chosen.codeRate()));
    }
  }

  /** What a design's link must do, and what its packets do for it. */
  void link(Design design) {
    if (!design.rtl().stamped()
        && (design.rtl().outputBits() > 0 || Devices.serial(design).checksummed())) {
      findings.add(
          "These packets count frames in 16 bits, so a long outage or a reset loses the time; --timestamp "
              + (design.rtl().outputBits() > 0 ? "count" : "port")
              + " keeps it.");
    }
    if (design.rtl().correctFlips() > 0) {
      findings.add(
          Names.format(
              "Registers leave in packets of %,d bits, of which up to %d may flip.",
              Devices.serial(design).bitsOnTheLink(), design.rtl().correctFlips()));
    } else if (design.linkNoise().any() && design.rtl().outputBits() > 0) {
      findings.add(
          "The error rate is for flips in the register alone. One in a packet's trailer drops the frame; --kind auto protects whole packets.");
    } else if (design.codebook().addition() != Addition.OR
        && !Devices.serial(design).checksummed()) {
      findings.add(
          (design.hasCodewords()
                  ? "One flipped bit ruins this register"
                  : "One flipped bit ruins this list")
              + ", so it needs a clean link; --output-bits adds a checksum, and -q and -u plan for flips.");
    }
  }

  void betterKind(Design design, double share) {
    findings.add(
        Names.format(
            "The kind %s takes %.0f%% of these bits; --kind auto lets it compete.",
            design.codebook().kind(), 100 * share));
  }

  void outclassed(Candidate nearest) {
    findings.add(
        Names.format(
            "No %s codebook reaches this error rate; the nearest has %.2g.",
            nearest.design().codebook().kind(), nearest.rate()));
  }

  void overBudget() {
    shortfalls.add("No design with this error rate is within the budget; this is the nearest.");
  }

  NotSparse nothingStandsOut() {
    return notSparse("Nothing stands out from the rest of the signal.");
  }

  NotSparse tooFewOrTooMany(boolean widened) {
    return notSparse(
        "A sparse signal has some events, and at most 25%."
            + (widened
                ? " The samples that --before and --after keep are events too; keep fewer."
                : ""));
  }

  NotSparse noSaving(double design, int raw, boolean hasK) {
    return notSparse(
        Names.format(
            "The best design takes %.3g bits a sample, and raw samples take %d. Fix --samples%s to get a design anyway.",
            design, raw, hasK ? " and --events" : ""));
  }

  private NotSparse notSparse(String reason) {
    return new NotSparse(String.join(" ", findings) + " " + reason);
  }

  void pulses(Pulses pulses, Drift drift) {
    if (pulses.tracking() > 0) {
      findings.add(
          Names.format(
              "The baseline moves by about %.3g, so the design follows it over some %,d sample(s). The noise above is what that leaves.",
              drift.span(), 1 << pulses.tracking()));
    }
    if (pulses.peaks()) {
      findings.add(
          "Each "
              + (pulses.polarity() == Pulses.Polarity.BOTH ? "" : Names.of(pulses.polarity()) + " ")
              + "pulse is one event, at its extreme sample; its shape is not kept.");
    }
  }

  void channels(int count, double noise, String dead, String noisy) {
    findings.add(
        0,
        Names.format(
            "Each of the %,d channels has its own baseline and threshold; their median noise is %.3g. Dead, with under a third of that: %s. Noisy, with over three times: %s. Channels count from 0.",
            count, noise, dead, noisy));
  }

  void window(long longest, long window) {
    findings.add(
        Names.format(
            "The longest run past the threshold has %,d samples, so a peak waits %d for its measures%s.",
            longest,
            window,
            longest > window ? ", which is the limit; longer pulses are marked truncated" : ""));
  }

  void peaksWouldSave(long events, long pulses) {
    if (2 * pulses <= events && pulses > 0) {
      findings.add(
          Names.format(
              "They make %,d pulses. --keep peak would send one event for each, %.3g times fewer, and lose their shapes.",
              pulses, (double) events / (double) pulses));
    }
  }

  void fitted(int codes, int samples, double error, int evenCodes, double evenError) {
    findings.add(
        Names.format(
            "%,d uneven levels were fitted to the %,d samples past the threshold. On those, their RMS error is %.3g, and that of %,d even ones %.3g. A sample beyond the outermost levels comes back as the nearer of them.",
            codes, samples, error, evenCodes, evenError));
  }
}
