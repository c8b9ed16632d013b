package squats.hardware.cost;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.CodebookStage;
import squats.hardware.rtl.Core;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.link.PacketSize;

/** The estimated cost of a design's top module, from its structure and with no outside tool. */
public record Estimate(Core core, Target target, Prices prices, Map<Section, Resources> sections) {
  /** The area of NAND2X1 in the OSU 0.18 um cells, in square micrometres. */
  public static final double GATE_AREA = 24;

  /** A part is taken to be full when this share of its LUTs is used. */
  private static final double USABLE = 0.85;

  public static Estimate of(Model model, Target target) {
    return of(model, target, Prices.of(target));
  }

  /** With other prices than the packaged ones. */
  public static Estimate of(Model model, Target target, Prices prices) {
    Structure structure = new Structure(model, target);
    Map<Section, Resources> sections = new EnumMap<>(Section.class);
    for (Section section : structure.sections()) {
      sections.put(section, structure.priced(section, prices));
    }
    return new Estimate(new Core(model.design()), target, prices, sections);
  }

  /** What a design's ROMs take at least, without the work of drawing their words. */
  public static long leastBlockRams(Design design, Target target) {
    CodebookStage book = new Core(design).book();
    // Synthesis drops the bits that no word sets, and those are never half of them.
    return target == Target.ASIC || !book.imaged()
        ? 0
        : (design.onChips() ? 1 : design.network().sensors())
            * RamPlan.of(target, book.romWords(), (book.wordBits() + 1) / 2, false).blocks();
  }

  public Resources total() {
    return sections.values().stream().reduce(Resources.NONE, Resources::plus);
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

  /** With one register for each group and frame; spills add to it. */
  public double bitsPerSample() {
    return (double) PacketSize.bitsOnTheLink(core.design()) * core.frame().groups() / samples();
  }

  /** The smallest common part with room to spare. */
  public Optional<Target.Device> smallestPart() {
    return smallestPart(target, largestChip());
  }

  /** The most that any one chip needs of each resource. */
  public Resources largestChip() {
    return nodes().stream()
        .map(NodeEstimate::resources)
        .reduce(Resources::atLeast)
        .orElseGet(this::total);
  }

  /** The nodes of a network of chips; a design on one chip has none. */
  public List<NodeEstimate> nodes() {
    return core.design().onChips()
        ? Chip.all(core).stream().map(chip -> NodeEstimate.of(this, chip)).toList()
        : List.of();
  }

  /** The smallest common part of a family with room for these resources. */
  public static Optional<Target.Device> smallestPart(Target target, Resources total) {
    return target.devices().stream()
        .filter(
            d ->
                Math.max(total.logic(), (double) total.flipFlops()) <= USABLE * d.luts()
                    && total.blockRams() <= d.blockRams())
        .findFirst();
  }

  /** A rival's reference cores: the same front end, and what their templates add to it. */
  public Resources of(Rival rival) {
    Resources one = RivalPrices.of(target, core.asyncReset()).price(rival, core);
    return section(Section.ADC).plus(one.times(core.sensors()));
  }

  private double samples() {
    return (double) core.frame().samples() * core.design().network().sensors();
  }

  private Resources section(Section section) {
    return Objects.requireNonNull(sections.get(section));
  }
}
