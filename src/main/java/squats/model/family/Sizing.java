package squats.model.family;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import squats.error.InputException;
import squats.model.design.CodebookSpec;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Noise;
import squats.model.design.RtlOptions;
import squats.model.design.Settings;
import squats.model.link.ErrorCorrectingCode;
import squats.model.link.PacketSize;

/** Finds the shortest register whose calculated error rate meets a target. */
public final class Sizing {
  public static final double USUAL_FRAME_ERROR = 1e-6;

  private Sizing() {}

  /**
   * The design for another k, at the usual error rate; empty if its kind cannot be sized to that,
   * or the check refuses it.
   */
  public static Optional<Design> forEvents(Design design, int events, Consumer<Design> check) {
    try {
      Optional<Design> sized =
          Kinds.of(design).planned() == Kind.Planned.NEVER
              ? Optional.empty()
              : meeting(design.settings().with(Key.EVENTS, events), USUAL_FRAME_ERROR);
      sized.ifPresent(check);
      return sized.filter(it -> rate(it) <= USUAL_FRAME_ERROR);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * The worse of the two rates that a plan promises: bad frames, and overloads that pass unnoticed.
   */
  public static double rate(Design design) {
    return Math.max(Kinds.frameError(design), Kinds.hiddenOverload(design).orElse(1));
  }

  /**
   * The shortest register whose rate is at most the target, or else the best that was tried. Empty
   * if the rules allow none, as for a ROM that is too large.
   */
  public static Optional<Design> meeting(Settings settings, double target) {
    Design sizes = DesignRules.sizes(settings);
    if (sizes.hasEcc() && sizes.linkNoise().any()) {
      return meeting(settings.without(Key.ZERO_TO_ONE).without(Key.ONE_TO_ZERO), target / 2)
          .flatMap(clean -> correcting(clean, sizes.linkNoise(), target));
    }
    Kind kind = Kinds.of(sizes);
    if (kind.derivedBits(sizes).isPresent()) {
      return validated(settings.without(Key.BITS));
    }
    int top = Math.min(kind.mostBits(sizes), CodebookSpec.MAX_REGISTER_BITS / sizes.levelGroups());
    if (top < kind.leastBits(sizes)) {
      return Optional.empty();
    }
    int step = kind.bitStep(sizes.withBits(top));
    int most = top / step;
    int low = (kind.leastBits(sizes) + step - 1) / step - 1;
    int best = Math.min(most, low + 1);
    double least = Double.POSITIVE_INFINITY;
    // Growing first keeps the calculation away from long registers, for which it is slow.
    for (int tried = best; ; tried = Math.min(most, tried + 1 + tried / 2)) {
      double rate = rate(sizes.withBits(tried * step));
      best = rate < least ? tried : best;
      least = Math.min(least, rate);
      if (rate <= target || tried == most) {
        break;
      }
      low = tried;
    }
    while (least <= target && low + 1 < best) {
      int middle = (low + best) / 2;
      if (rate(sizes.withBits(middle * step)) <= target) {
        best = middle;
      } else {
        low = middle;
      }
    }
    return validated(settings.with(Key.BITS, best * step));
  }

  /** The longest register of a design's shape, up to its own, for which a test holds. */
  public static Optional<Design> longestThat(Design design, Predicate<Design> holds) {
    Kind kind = Kinds.of(design);
    int step = kind.bitStep(design);
    Optional<Design> longest = Optional.empty();
    int low = (kind.leastBits(design) + step - 1) / step;
    for (int high = design.codebook().bits() / step; low <= high; ) {
      int middle = (low + high) / 2;
      Optional<Design> tried =
          validated(design.settings().with(Key.BITS, middle * step)).filter(holds);
      longest = tried.isPresent() ? tried : longest;
      if (tried.isPresent()) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return longest;
  }

  /**
   * The shortest packets that lose few enough frames, with as many flips corrected as fit in them.
   */
  private static Optional<Design> correcting(Design clean, Noise noise, double target) {
    PacketSize packet = PacketSize.of(clean);
    double left = Math.max(target / 2, target - rate(clean)) / clean.frame().groups();
    int flips = 1;
    while (flips < RtlOptions.MAX_CORRECT_FLIPS
        && (ErrorCorrectingCode.lossRate(packet.bodyBytes(), flips, noise.worse()) > left
            || packet.correcting(flips + 1).bytes() == packet.correcting(flips).bytes())) {
      flips++;
    }
    return validated(
        clean
            .settings()
            .with(Key.ZERO_TO_ONE, noise.zeroToOne())
            .with(Key.ONE_TO_ZERO, noise.oneToZero())
            .with(Key.CORRECT_FLIPS, flips));
  }

  /** Empty if the rules refuse it. */
  public static Optional<Design> validated(Settings settings) {
    try {
      return Optional.of(DesignRules.validate(settings));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
