package squats.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.util.Names;

/**
 * What a plan tells its user: what the recording showed, and where the request could not be met.
 */
final class Remarks {
  private final List<String> findings = new ArrayList<>();
  private final List<String> shortfalls = new ArrayList<>();

  List<String> findings() {
    return findings;
  }

  List<String> shortfalls() {
    return shortfalls;
  }

  void levels(double baseline, double noise, double threshold, double peak) {
    findings.add(
        Names.format(
            "The recording rests at %s, with noise of %.3g (one deviation); the threshold is %.4g, and the largest sample is %.4g from rest.",
            Names.number(baseline), noise, threshold, peak));
  }

  void rounding(boolean exact, Adc adc) {
    findings.add(
        exact
            ? "Its whole-number codes come back exactly."
            : Names.format("Events are rounded to steps of %.4g.", adc.step()));
  }

  void events(long events, double samples) {
    findings.add(
        Names.format(
            "%,d of %,.0f samples (%.2g%%) are events.",
            events, samples, 100 * (double) events / samples));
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
            "It takes %.3g bits a sample; raw samples take %d, and an event list %.3g.",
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

  void overBudget() {
    shortfalls.add("No design with this error rate is within the budget; this is the nearest.");
  }

  NotSparse nothingStandsOut() {
    return notSparse("Nothing stands out from the rest of the signal.");
  }

  NotSparse tooFewOrTooMany() {
    return notSparse("A sparse signal has some events, and at most 25%.");
  }

  NotSparse noSaving(double design, int raw) {
    return notSparse(
        Names.format(
            "The best design takes %.3g bits a sample, and raw samples take %d. Fix --samples and --events to get a design anyway.",
            design, raw));
  }

  private NotSparse notSparse(String reason) {
    return new NotSparse(String.join(" ", findings) + " " + reason);
  }
}
