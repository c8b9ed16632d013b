package squats.devices.serial.core;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import squats.hardware.cost.Prices;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Section;
import squats.hardware.cost.Target;

/**
 * The estimated cost of a design for sampled signals, from its structure and with no outside tool.
 *
 * @param chips what each chip takes, if there are several
 */
public record Estimate(
    Core core, Target target, Map<Section, Resources> sections, List<Resources> chips) {
  public Resources total() {
    return Resources.sum(sections.values());
  }

  public long romBits() {
    return core.sensors() * core.book().romWords() * core.book().wordBits();
  }

  /** One sensor's share, without relays and the output stage. */
  public Resources oneCore() {
    Resources all =
        Stream.of(Section.ADC, Section.CODEBOOK, Section.REGISTER, Section.CONTROL)
            .map(this::section)
            .reduce(Resources.NONE, Resources::plus);
    return new Resources(
        all.logic() / core.sensors(),
        all.flipFlops() / core.sensors(),
        all.blockRams() / core.sensors(),
        all.beyond() / core.sensors());
  }

  /** The smallest common part with room to spare. */
  public Optional<Target.Fpga> smallestPart() {
    return target.smallestPart(largestChip());
  }

  /** The most that any one chip needs of each resource. */
  public Resources largestChip() {
    return chips.stream().reduce(Resources::atLeast).orElseGet(this::total);
  }

  /** An alternative's cores, one for each sensor. */
  public Resources of(Alternative alternative) {
    return alternative.counts(core, target).total(Prices.of(target)).times(core.sensors());
  }

  private Resources section(Section section) {
    return Objects.requireNonNull(sections.get(section));
  }
}
