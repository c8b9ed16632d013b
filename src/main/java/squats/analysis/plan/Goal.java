package squats.analysis.plan;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import squats.hardware.cost.Target;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.Kind;
import squats.model.family.Kinds;

/**
 * What a plan must meet.
 *
 * @param fixed the design's settings that the user chose
 * @param frameError the share of frames that may be bad, at the worst number of events
 * @param named the target that the user named, if any
 * @param maxLogic LUTs, or square micrometres for an ASIC
 * @param time for the whole plan
 */
public record Goal(
    Settings fixed,
    double frameError,
    Optional<Target> named,
    double maxLogic,
    long maxBlockRams,
    Duration time,
    int threads) {
  public static final double USUAL_FRAME_ERROR = 1e-6;

  /** Where area is counted. */
  public Target target() {
    return named.orElse(Target.ICE40);
  }

  boolean hasBudget() {
    return Double.isFinite(maxLogic) || maxBlockRams < Long.MAX_VALUE;
  }

  /** The kinds to choose from. */
  List<Kind> kinds() {
    if (fixed.values().get(Key.KIND) instanceof String kind) {
      return Kinds.named(kind).stream().toList();
    }
    return Kinds.all().stream()
        .filter(
            kind ->
                kind.planned() == Kind.Planned.ALWAYS
                    || (hasBudget() && kind.planned() == Kind.Planned.WITHIN_A_BUDGET))
        .toList();
  }
}
