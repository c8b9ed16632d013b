package squats.job.paper;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import squats.analysis.alternatives.BinarySymmetricChannel;
import squats.bounds.Bounds;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;

/**
 * A source, a link and a budget of bits.
 *
 * @param events the k that a register is designed for
 * @param actual the true number of non-zero samples in a frame
 * @param bits for a whole frame, of all groups together
 */
record Scenario(
    int sensors,
    int samples,
    int groups,
    int events,
    int actual,
    int bits,
    BinarySymmetricChannel wire) {
  /** The converter's range is this far on both sides of 0, in deviations of the source. */
  static final double LIMIT = 2;

  static Scenario of(int samples, int events) {
    return new Scenario(1, samples, 1, events, events, 0, BinarySymmetricChannel.CLEAN);
  }

  Scenario atRate(double rate) {
    return new Scenario(
        sensors, samples, groups, events, actual, (int) Math.round(rate * size()), wire);
  }

  Scenario withSensors(int count) {
    return new Scenario(count, samples, groups, events, actual, bits, wire);
  }

  Scenario withActual(int count) {
    return new Scenario(sensors, samples, groups, events, count, bits, wire);
  }

  Scenario withGroups(int count, int eventsEach) {
    return new Scenario(sensors, samples, count, eventsEach, actual, bits, wire);
  }

  Scenario withNoise(double q, double u) {
    return new Scenario(
        sensors, samples, groups, events, actual, bits, new BinarySymmetricChannel(q, u));
  }

  /** What the designer expects, and so tunes for. */
  Scenario expected() {
    return groups == 1 ? withActual(events) : this;
  }

  boolean noisy() {
    return !wire.equals(BinarySymmetricChannel.CLEAN);
  }

  /** The samples of all sensors. */
  int size() {
    return sensors * samples;
  }

  double rate() {
    return (double) bits / size();
  }

  /** The l that Corollary 1 gives a register with this margin. */
  int levels(double margin) {
    return Bounds.levels(size() / groups, events, bits / groups, margin);
  }

  /**
   * The paper's encoder for this scenario; empty if the register is too short for such a codebook.
   */
  Optional<Design> design(String kind, int levels) {
    Settings settings =
        Settings.empty("paper")
            .with(Key.NAME, "paper")
            .with(Key.SENSORS, sensors)
            .with(Key.SAMPLES, samples)
            .with(Key.GROUPS, groups)
            .with(Key.EVENTS, events)
            .with(Key.OVERFLOW, Framing.Overflow.FLAG)
            .with(Key.LEVELS, levels)
            .with(Key.RANGE, List.of(-LIMIT, LIMIT))
            .with(Key.KIND, kind)
            .with(Key.ZERO_TO_ONE, wire.zeroToOne())
            .with(Key.ONE_TO_ZERO, wire.oneToZero());
    Design sizes = DesignRules.sizes(settings);
    OptionalLong derived = Kinds.of(sizes).derivedBits(sizes);
    if (derived.isPresent()) {
      return derived.getAsLong() > bits / groups
          ? Optional.empty()
          : Optional.of(DesignRules.validate(settings));
    }
    return bits / groups < Kinds.of(sizes).leastBits(sizes)
        ? Optional.empty()
        : Optional.of(DesignRules.with(sizes, Key.BITS, bits / groups));
  }
}
