package squats.planner;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import squats.devices.Devices;
import squats.hardware.cost.Target;
import squats.model.design.Addition;
import squats.model.design.Key;
import squats.model.design.Noise;
import squats.model.design.Pulses;
import squats.model.design.Settings;
import squats.model.family.Kind;
import squats.model.family.Sizing;

/**
 * What a plan must meet.
 *
 * @param fixed the design's settings that the user chose
 * @param fitsLevels whether the converter gets uneven levels, fitted to the recording
 * @param anyKind whether every kind and every protection against flips competes
 * @param frameError the share of frames that may be bad, at the worst number of events
 * @param named the target that the user named, if any
 * @param maxLogic LUTs, or square micrometres for an ASIC
 * @param time for the whole plan, on a usual machine
 */
public record Goal(
    Settings fixed,
    boolean anyKind,
    boolean fitsLevels,
    double frameError,
    Optional<Target> named,
    double maxLogic,
    long maxBlockRams,
    Duration time,
    int threads) {

  public Goal {
    fixed = Devices.checked(fixed);
  }

  /** Where area is counted. */
  public Target target() {
    return named.orElse(Target.ICE40);
  }

  boolean hasBudget() {
    return Double.isFinite(maxLogic) || maxBlockRams < Long.MAX_VALUE;
  }

  /** Whether a kind may be chosen. The others are only shown. */
  boolean allows(Kind kind) {
    if (fixed.values().get(Key.KIND) instanceof String named) {
      return kind.name().equalsIgnoreCase(named.strip());
    }
    Pulses pulses = Pulses.of(fixed);
    // Only lists can keep these, so then they need not be asked for.
    return anyKind
        || pulses.waveform()
        || !pulses.measures().isEmpty()
        || kind.planned() == Kind.Planned.ALWAYS
        || (hasBudget() && kind.planned() == Kind.Planned.WITHIN_A_BUDGET);
  }

  /**
   * The ways to send a kind's registers. On a noisy link an OR register may go bare; a packet needs
   * check bits, and {@link Sizing} finds how many.
   */
  List<Settings> protections(Kind kind, Settings shape) {
    Settings bare = shape.with(Key.KIND, kind.name());
    boolean robust = kind.addition() == Addition.OR;
    if (!Noise.of(shape).any() || (robust && !anyKind)) {
      return List.of(bare);
    }
    boolean framed = shape.count(Key.OUTPUT_BITS, 0, Integer.MAX_VALUE, 0) > 0;
    Settings withEcc =
        (framed ? bare : bare.with(Key.OUTPUT_BITS, Byte.SIZE)).with(Key.CORRECT_FLIPS, 1);
    return robust && !framed ? List.of(bare, withEcc) : List.of(withEcc);
  }
}
