package squats.hardware.cost;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import squats.hardware.rtl.TopLevel;
import squats.model.family.Feature;
import squats.model.link.PacketSize;
import squats.model.link.Seal;
import squats.util.Bits;

/**
 * Counts of what the templates generate, by section. The FIFO and the packer are alike in every top
 * module.
 */
public class Counts {
  final Target target;
  final Map<Section, Map<Feature, Double>> features = new EnumMap<>(Section.class);
  final Map<Section, Long> flipFlops = new EnumMap<>(Section.class);
  final Map<Section, Long> blockRams = new EnumMap<>(Section.class);

  private final TopLevel core;

  Counts(TopLevel core, Target target) {
    this.core = core;
    this.target = target;
  }

  public double count(Section section, Feature feature) {
    return features.getOrDefault(section, Map.of()).getOrDefault(feature, 0.0);
  }

  public long flipFlops(Section section) {
    return flipFlops.getOrDefault(section, 0L);
  }

  public long blockRams(Section section) {
    return blockRams.getOrDefault(section, 0L);
  }

  /** What a section takes at these prices. */
  final Resources priced(Section section, Prices prices) {
    double logic =
        Stream.of(Feature.values()).mapToDouble(f -> prices.of(f) * count(section, f)).sum();
    return new Resources((double) Math.round(logic), flipFlops(section), blockRams(section));
  }

  /** {@code width} also counts the marks that can differ. */
  final void fifo(int bits, int width) {
    int depth = core.options().fifoDepth();
    int pointer = core.output().fifoAddressBits() + 1;
    boolean twoClocks = core.options().twoClocks();
    add(Section.OUTPUT, Feature.ARITHMETIC_BIT, (twoClocks ? 3 : 2) * pointer);
    // A pointer's top bit is the same in binary and in Gray code.
    state(Section.OUTPUT, 3 + 2 * pointer + (twoClocks ? 6 * pointer - 2 : 0));
    if (twoClocks) {
      // The handshake of the resets, and the markers. A packer clears its copy at no cost.
      state(Section.OUTPUT, 21 + (core.output().cutsFrames() ? 2 : 0));
      add(Section.OUTPUT, Feature.ARITHMETIC_BIT, 12 + 2 * pointer);
      add(Section.OUTPUT, Feature.CLEARED_BIT, core.output().framed() ? 0 : bits);
    }
    if (core.output().fifoInRam() && target != Target.ASIC) {
      RamPlan plan = RamPlan.of(target, depth, width, true);
      blockRams.put(Section.OUTPUT, plan.blocks());
      add(Section.OUTPUT, Feature.BANK_INPUT, (double) (plan.banks() - 1) * width);
    } else {
      flipFlops.merge(Section.OUTPUT, (depth + 1L) * width, Long::sum);
      add(Section.OUTPUT, Feature.STORAGE_BIT, (depth + 1.0) * width);
      add(Section.OUTPUT, Feature.SELECTED_BIT, (double) depth * width);
    }
  }

  final void packer(int bits) {
    int counters = 16 + core.output().partBits() + Bits.width(core.output().bodyBeats() - 1);
    add(Section.OUTPUT, Feature.ARITHMETIC_BIT, counters);
    add(Section.OUTPUT, Feature.PARITY_INPUT, 8 * 14 + 3 * core.output().presenceBits());
    state(Section.OUTPUT, counters + 1);
    boolean several = core.output().bodyBeats() > 1;
    if (core.output().buffered()) {
      // The copy has no reset. Each bit below its top beat chooses between a load and a shift.
      int packet = core.output().bodyBeats() * core.output().beatBits();
      flipFlops.merge(
          Section.OUTPUT,
          (several ? packet : bits + 36) + 3L + core.output().presenceBits(),
          Long::sum);
      add(Section.OUTPUT, Feature.STORAGE_BIT, several ? packet : bits + 36);
      add(Section.OUTPUT, Feature.CLEARED_BIT, several ? bits + 36 : 0);
      state(Section.OUTPUT, several ? 3 : 1);
    } else {
      add(Section.OUTPUT, Feature.SELECTED_BIT, several ? bits + 36 : 0);
    }
    if (core.output().sealed()) {
      sealer(core.output().packet());
    }
  }

  /**
   * A beat joins each bit of the remainder by a parity of half its bits, and few of those differ.
   */
  private void sealer(PacketSize packet) {
    int remainder = Seal.checkBits(packet.bodyBytes(), packet.corrects());
    int width = core.output().beatBits();
    int counter = Bits.width(core.output().beats() - 1);
    add(Section.OUTPUT, Feature.REGISTER_BIT, remainder);
    add(Section.OUTPUT, Feature.PARITY_INPUT, remainder * Math.pow(width, 0.9) / 3.5);
    add(Section.OUTPUT, Feature.SELECTED_BIT, 3 * width);
    add(Section.OUTPUT, Feature.ARITHMETIC_BIT, counter + 4);
    state(
        Section.OUTPUT,
        remainder + counter + 3L + core.output().userBits() + core.output().presenceBits());
  }

  /** Flip-flops cost logic in an ASIC, and on an ECP5, where Yosys inverts the reset for each. */
  final void state(Section section, long bits) {
    flipFlops.merge(section, bits, Long::sum);
    if (target == Target.ASIC || target == Target.ECP5) {
      add(
          section,
          core.asyncReset() ? Feature.ASYNC_FLIP_FLOP : Feature.SYNC_FLIP_FLOP,
          (double) bits);
    }
  }

  final void add(Section section, Feature feature, double count) {
    features
        .computeIfAbsent(section, s -> new EnumMap<>(Feature.class))
        .merge(feature, count, Double::sum);
  }

  /** Takes in the counts of another part. */
  final void include(Counts other) {
    other.features.forEach(
        (section, counts) -> counts.forEach((feature, count) -> add(section, feature, count)));
    other.flipFlops.forEach((section, count) -> flipFlops.merge(section, count, Long::sum));
    other.blockRams.forEach((section, count) -> blockRams.merge(section, count, Long::sum));
  }
}
