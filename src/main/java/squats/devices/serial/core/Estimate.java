package squats.devices.serial.core;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Prices;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Section;
import squats.hardware.cost.Target;
import squats.model.encode.Model;
import squats.model.family.EventList;
import squats.model.family.Models;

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
        all.blockRams() / core.sensors());
  }

  /** The smallest common part with room to spare. */
  public Optional<Target.Fpga> smallestPart() {
    return target.smallestPart(largestChip());
  }

  /** The most that any one chip needs of each resource. */
  public Resources largestChip() {
    return chips.stream().reduce(Resources::atLeast).orElseGet(this::total);
  }

  /**
   * An alternative's cores. Raw samples add one flip-flop for each bit, and a handshake, to the
   * front end.
   */
  public Resources of(Alternative alternative) {
    if (alternative == Alternative.EVENT_LIST) {
      Model list = Models.of(EventList.of(core.design()).design());
      CoreCounts counts =
          new CoreCounts(new Core(list.design()), new Counts(core.options(), target, Section.ADC));
      counts.sensors(Models.blueprint(list).inventory());
      return Resources.sum(counts.counts().priced(Prices.of(target)).values())
          .times(core.sensors());
    }
    Counts raw = new Counts(core.options(), target, Section.ADC);
    raw.state(1L + core.input().codeBits()).arithmetic(3);
    return section(Section.ADC)
        .plus(Resources.sum(raw.priced(Prices.of(target)).values()).times(core.sensors()));
  }

  private Resources section(Section section) {
    return Objects.requireNonNull(sections.get(section));
  }
}
