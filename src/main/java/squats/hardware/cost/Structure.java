package squats.hardware.cost;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.hardware.rtl.AdderTree;
import squats.hardware.rtl.Core;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.model.family.Feature;
import squats.model.family.Inventory;
import squats.model.family.Models;
import squats.util.Bits;

/** Counts what the templates generate for a design's top module. It changes when they do. */
public final class Structure {
  private final Core core;
  private final Target target;
  private final Map<Section, Map<Feature, Double>> features = new EnumMap<>(Section.class);
  private final Map<Section, Long> flipFlops = new EnumMap<>(Section.class);
  private final Map<Section, Long> blockRams = new EnumMap<>(Section.class);

  public Structure(Model model, Target target) {
    core = new Core(model.design());
    this.target = target;
    adc();
    ports();
    control();
    int bits = model.design().levelGroups() * codebook(Models.blueprint(model).inventory());
    add(Section.REGISTER, Feature.REGISTER_BIT, bits);
    state(Section.REGISTER, bits);
    // So far this was one sensor's core.
    features
        .values()
        .forEach(counts -> counts.replaceAll((feature, count) -> count * core.sensors()));
    Stream.of(flipFlops, blockRams)
        .forEach(counts -> counts.replaceAll((section, count) -> count * core.sensors()));
    int presence = core.output().presenceBits();
    if (core.network()) {
      relays(bits + presence);
    }
    if (core.output().buffered()) {
      fifo(bits + presence);
    }
    if (core.output().framed()) {
      packer(bits + presence);
    }
  }

  /** The sections that this design has. */
  public Set<Section> sections() {
    return Stream.of(Section.values())
        .filter(s -> s == Section.ADC || flipFlops.containsKey(s))
        .collect(Collectors.toCollection(TreeSet::new));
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

  private void adc() {
    if (core.input().adcLatency() > 0) {
      add(Section.ADC, Feature.THERMOMETER_BIT, core.input().sampleBits());
      state(
          Section.ADC,
          core.input().adderTree().nodes().stream().mapToInt(AdderTree.Node::width).sum()
              + core.input().adcLatency());
    } else if (!core.input().codesFillPort()) {
      add(Section.ADC, Feature.ARITHMETIC_BIT, core.input().codeBits());
    }
  }

  private void relays(int bits) {
    Topology topology = core.topology();
    int numberBits = core.wiring().numberBits();
    add(Section.RELAYS, Feature.LINK, topology.links().size());
    add(Section.RELAYS, Feature.RELAYED_BIT, (double) topology.links().size() * bits);
    for (String node : topology.nodes()) {
      int out = topology.outOf(node).size();
      add(Section.RELAYS, Feature.ARITHMETIC_BIT, numberBits * (out > 1 ? 2 : 1));
      state(
          Section.RELAYS,
          numberBits
              + (out > 1 ? out : 0)
              + (topology.into(node).isEmpty()
                  ? 0
                  : bits + 3 + (out > 0 ? 2 : core.framer().groupBits())));
    }
  }

  private void fifo(int bits) {
    int width = bits + (core.frame().spills() ? 2 : 3);
    int depth = core.options().fifoDepth();
    int pointer = core.output().fifoAddressBits() + 1;
    boolean twoClocks = core.options().twoClocks();
    add(Section.OUTPUT, Feature.CLEARED_BIT, bits);
    add(Section.OUTPUT, Feature.ARITHMETIC_BIT, 40 + (twoClocks ? 3 : 2) * pointer);
    // A pointer's top bit is the same in binary and in Gray code.
    state(Section.OUTPUT, 42 + 2 * pointer + (twoClocks ? 6 * pointer - 2 : 0));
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

  private void packer(int bits) {
    int counters = 16 + 8 + Bits.width(core.output().beats() - 1);
    add(Section.OUTPUT, Feature.ARITHMETIC_BIT, counters);
    add(Section.OUTPUT, Feature.PARITY_INPUT, 8 * 14 + 3 * core.output().presenceBits());
    state(Section.OUTPUT, counters + 1);
    boolean several = core.output().beats() > 1;
    if (core.output().buffered()) {
      // The copy has no reset. Each bit below its top beat chooses between a load and a shift.
      int packet = core.output().beats() * core.output().beatBits();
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
  }

  private void ports() {
    if (core.options().registeredReady()) {
      add(Section.CONTROL, Feature.CLEARED_BIT, core.input().bitsWithControls() + 2);
      state(Section.CONTROL, core.input().bitsWithControls() + 1);
    }
    if (core.options().thresholdPort()) {
      add(Section.ADC, Feature.ARITHMETIC_BIT, 4 * core.input().codeBits());
      state(Section.ADC, 3 + (1L + core.input().adcLatency()) * core.input().codeBits());
    }
    if (core.options().frameSync()) {
      add(Section.CONTROL, Feature.ARITHMETIC_BIT, Bits.width(core.frame().samples() - 1));
      state(Section.CONTROL, Bits.width(core.frame().samples() - 1));
    }
  }

  private void control() {
    int position = core.frame().longestGroup() == 1 ? 0 : core.framer().positionBits();
    // Synthesis drops the counter's low bits that an even stride never moves.
    int counters =
        Math.max(0, position - Integer.numberOfTrailingZeros(core.framer().stride()))
            + core.design().levelGroups() * core.framer().countBits()
            + core.framer().groupBits();
    double comparisons =
        core.codes().quietCount() == 1
            ? 0.3
            : (core.codes().quietLow() > 0 ? 0.6 : 0)
                + (core.codes().quietHigh() < core.codes().top() ? 0.6 : 0);
    add(Section.CONTROL, Feature.ARITHMETIC_BIT, counters + comparisons * core.input().codeBits());
    add(Section.CONTROL, Feature.HANDSHAKE, 1);
    // Valid, event and end in the framer; then the marks beside the codebook and in the register.
    state(
        Section.CONTROL, counters + core.input().codeBits() + 3 + (core.frame().spills() ? 4 : 5));
    state(
        Section.CONTROL,
        (core.framer().groupBits() > 0 ? 3 : 0)
            + core.book().latency() * core.framer().levelGroupBits());
  }

  /** Returns the register bits that some word sets. */
  private int codebook(Inventory inventory) {
    inventory.logic().forEach((feature, count) -> add(Section.CODEBOOK, feature, count));
    state(Section.CODEBOOK, inventory.flipFlops());
    if (core.book().romWords() > 0) {
      rom(core.book().romWords(), inventory.liveBits(), Math.min(0.5, inventory.density()));
    }
    return inventory.liveBits();
  }

  private void rom(long words, int bits, double density) {
    if (target == Target.ASIC || !core.book().imaged()) {
      double entropy =
          -(density * Math.log(density) + (1 - density) * Math.log(1 - density)) / Math.log(2);
      add(
          Section.CODEBOOK,
          Feature.LOGIC_ROM,
          (double) words * bits * entropy / (core.framer().positionBits() + 4));
      state(Section.CODEBOOK, bits);
    } else {
      RamPlan plan = RamPlan.of(target, words, bits, false);
      blockRams.put(Section.CODEBOOK, plan.blocks());
      add(Section.CODEBOOK, Feature.BANK_INPUT, (double) (plan.banks() - 1) * bits);
      add(Section.CODEBOOK, Feature.BANKED_BIT, plan.banks() > 1 ? bits : 0);
      state(Section.CODEBOOK, Bits.width(plan.banks() - 1));
    }
  }

  /** Flip-flops cost logic in an ASIC, and on an ECP5, where Yosys inverts the reset for each. */
  private void state(Section section, long bits) {
    flipFlops.merge(section, bits, Long::sum);
    if (target == Target.ASIC || target == Target.ECP5) {
      add(
          section,
          core.asyncReset() ? Feature.ASYNC_FLIP_FLOP : Feature.SYNC_FLIP_FLOP,
          (double) bits);
    }
  }

  private void add(Section section, Feature feature, double count) {
    features
        .computeIfAbsent(section, s -> new EnumMap<>(Feature.class))
        .merge(feature, count, Double::sum);
  }
}
