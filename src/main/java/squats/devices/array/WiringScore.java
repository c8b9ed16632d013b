package squats.devices.array;

import java.util.ArrayList;
import java.util.List;
import squats.model.array.ArrayDesign;
import squats.model.array.ArrayModel;
import squats.model.array.BrokenWires;
import squats.model.family.ArrayKind;
import squats.model.family.ArrayRules;
import squats.model.family.Kinds;
import squats.util.Names;

/**
 * A wiring and the share of a recording's hits that it makes certain.
 *
 * @param whole whether that was counted on every clock, and not on a sample
 */
public record WiringScore(ArrayModel model, double certainShare, boolean whole) {
  /**
   * A very crowded clock takes time in proportion to the channels, so large arrays get a smaller
   * sample.
   */
  private static final long SAMPLE_HITS_TIMES_CHANNELS = 20_000_000_000L;

  private static final int CURVE_REACH = 3;
  private static final List<Integer> EVENT_COUNTS = List.of(2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32);

  /** An empty sample of a size that suits a curve. */
  public static MultiHitClocks sample(int channels) {
    return new MultiHitClocks(
        Math.min(WiringSearch.SAMPLE_HITS, SAMPLE_HITS_TIMES_CHANNELS / channels));
  }

  public static WiringScore of(ArrayModel model, HitScore score) {
    return new WiringScore(model, score.certainShare(), true);
  }

  /**
   * The usual kind's smallest wiring for a rising k, until all hits are certain or it has far more
   * than this one. They are scored on sound wires.
   */
  public static List<WiringScore> curve(ArrayModel own, MultiHitClocks sample) {
    ArrayDesign design = own.design();
    List<ArrayKind.Variant> variants =
        Kinds.forArrays(ArrayKind.Role.USUAL).variants(design.size(), ArrayRules.bare(design));
    List<WiringScore> curve = new ArrayList<>();
    for (ArrayKind.Variant variant :
        EVENT_COUNTS.stream()
            .flatMap(k -> variants.stream().filter(variant -> variant.guaranteed() >= k).limit(1))
            .distinct()
            .toList()) {
      if (!curve.isEmpty()
          && (variant.wires() > CURVE_REACH * own.wires()
              || curve.get(curve.size() - 1).certainShare() == 1)) {
        break;
      }
      ArrayModel model = ArrayRules.model(variant.settings());
      curve.add(
          new WiringScore(
              model, sample.losses(model, BrokenWires.none(model), 0).whole(), sample.whole()));
    }
    return curve;
  }

  /** The share for people. */
  public String percent() {
    return whole
        ? HitScore.percent(certainShare)
        : Names.format("about %.1f%%", 100 * certainShare);
  }
}
