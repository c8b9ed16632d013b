package squats.analysis.trials;

import java.util.List;
import squats.model.design.Pulses;
import squats.util.Names;

/**
 * The decoded peaks beside the pulses that a search finds in the recording itself.
 *
 * @param found the recording's pulses that have a decoded peak on their top or within a sample of
 *     their extreme, on the same side
 * @param heights the decoded peaks' heights over the baseline
 */
public record PulseCounts(long pulses, long found, List<Double> heights) {
  /** Both lists have each sensor's pulses in order. */
  public static PulseCounts of(
      List<List<PulseSearch.Pulse>> truth, List<List<PulseSearch.Pulse>> decoded) {
    long found = 0;
    for (int m = 0; m < truth.size(); m++) {
      List<PulseSearch.Pulse> got = decoded.get(m);
      int next = 0;
      for (PulseSearch.Pulse pulse : truth.get(m)) {
        while (next < got.size() && got.get(next).at() < Math.min(pulse.from(), pulse.at() - 1)) {
          next++;
        }
        for (int n = next;
            n < got.size() && got.get(n).at() <= Math.max(pulse.to(), pulse.at() + 1);
            n++) {
          if (got.get(n).height() * pulse.height() > 0) {
            found++;
            next = n + 1;
            break;
          }
        }
      }
    }
    return new PulseCounts(
        truth.stream().mapToLong(List::size).sum(),
        found,
        decoded.stream().flatMap(List::stream).map(PulseSearch.Pulse::height).toList());
  }

  public long missed() {
    return pulses - found;
  }

  public long extra() {
    return heights.size() - found;
  }

  public String sentence(Pulses kept) {
    return Names.format(
        "%,d of the recording's %,d found, %,d missed, %,d extra; only each one's %s are kept, not its shape",
        found,
        pulses,
        missed(),
        extra(),
        kept.measures().isEmpty() ? "time and height" : "time, height and measures");
  }
}
