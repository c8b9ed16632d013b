package squats.analysis.plan;

import java.time.Duration;
import java.util.List;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.Kind;
import squats.model.family.Kinds;

/**
 * What a plan must meet.
 *
 * @param fixed the design's settings that the user chose
 * @param frameError the share of frames that may be anything but unique, at the worst number of
 *     events
 * @param maxLogic LUTs, or square micrometres for an ASIC
 * @param time for Monte Carlo
 */
public record Goal(
    Settings fixed,
    double frameError,
    Target target,
    double maxLogic,
    long maxBlockRams,
    Duration time,
    int threads) {
  /** The kinds to choose from. */
  List<Kind> kinds() {
    if (fixed.values().get(Key.KIND) instanceof String kind) {
      return Kinds.named(kind).stream().toList();
    }
    boolean budget = Double.isFinite(maxLogic) || maxBlockRams < Long.MAX_VALUE;
    return Kinds.all().stream()
        .filter(
            kind ->
                kind.planned() == Kind.Planned.ALWAYS
                    || (budget && kind.planned() == Kind.Planned.WITHIN_A_BUDGET))
        .toList();
  }

  /** By what share some hardware is over the budget; 0 if it is within. */
  double excess(Resources resources) {
    // Without a budget for block RAM, a ROM must still fit the family's largest part.
    long rams =
        Math.min(
            maxBlockRams,
            target.devices().stream().mapToLong(Target.Device::blockRams).max().orElse(0));
    return Math.max(0, resources.logic() / Math.max(1, maxLogic) - 1)
        + (double) Math.max(0, resources.blockRams() - rams) / (double) Math.max(1, rams);
  }
}
