package squats.devices.array;

import java.util.List;
import java.util.Optional;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.family.ArrayKind;
import squats.model.family.ArrayRules;
import squats.util.Progress;

/**
 * Finds the wiring with fewest wires that makes a share of a recording's hits certain.
 *
 * @param chosen that wiring; the best that was tried if none does
 * @param tries how many wirings were tried
 * @param curve other wirings, for comparison
 */
public record WiringSearch(
    WiringScore chosen,
    int tries,
    Optional<WiringScore> baseline,
    List<WiringScore> curve,
    HitCensus census) {
  /** In the usual time, wirings are first tried on about this many hits. */
  static final long SAMPLE_HITS = 500_000;

  private static final double USUAL_SECONDS = 10;

  /** A larger sample would not fit a small heap. */
  private static final double MOST_SECONDS = 60;

  /**
   * Tries the variants in order. One that passes on the sample must then pass on every clock.
   *
   * @param variants at least one, by rising wires
   */
  public static WiringSearch of(
      List<ArrayKind.Variant> variants,
      HitList recording,
      double share,
      double seconds,
      Progress progress) {
    ArrayModel first = ArrayRules.model(variants.get(0).settings());
    MultiHitClocks sample =
        new MultiHitClocks((long) (SAMPLE_HITS * Math.min(MOST_SECONDS, seconds) / USUAL_SECONDS));
    MultiHitClocks few = WiringScore.sample(first.channels());
    HitCensus census = new HitCensus(first.channels());
    recording.forEach(
        (clock, channels) -> {
          int[] live = first.live(channels);
          if (live.length > 0) {
            census.add(clock, live);
            sample.add(live);
            few.add(live);
          }
        });
    sample.sort();
    int tries = 0;
    WiringScore chosen = null;
    while (chosen == null || (chosen.certainShare() < share && tries < variants.size())) {
      progress.update("trying wirings", tries, 0);
      ArrayModel model = ArrayRules.model(variants.get(tries++).settings());
      if (tries == variants.size() || sample.certainShare(model, share) >= share) {
        chosen = WiringScore.of(model, HitScore.of(model, recording));
      }
    }
    Optional<WiringScore> baseline =
        ArrayRules.baseline(first.design())
            .map(model -> WiringScore.of(model, HitScore.of(model, recording)));
    return new WiringSearch(
        chosen,
        tries,
        baseline,
        WiringScore.curve(first.design(), few, chosen.model().wires()),
        census);
  }
}
