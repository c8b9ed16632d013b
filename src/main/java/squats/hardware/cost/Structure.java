package squats.hardware.cost;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.hardware.rtl.AdderTree;
import squats.hardware.rtl.Chip;
import squats.hardware.rtl.Core;
import squats.model.design.Pulses;
import squats.model.design.Topology;
import squats.model.encode.Model;
import squats.model.family.Feature;
import squats.model.family.Inventory;
import squats.model.family.Models;
import squats.util.Bits;

/** Counts what the templates generate for a design's top module. It changes when they do. */
public final class Structure extends Counts {
  private final Core core;

  public Structure(Model model, Target target) {
    super(new Core(model.design()), target);
    core = new Core(model.design());
    adc();
    ports();
    pulses();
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
    if (core.design().onChips()) {
      Chip.all(core).forEach(chip -> include(new NodeCounts(chip, target)));
    } else if (core.timed()) {
      timedRelays(bits);
    } else if (core.network()) {
      relays(bits + presence);
    }
    if (core.output().buffered()) {
      dropper(bits + presence);
      fifo(bits + presence, bits + presence + (core.frame().spills() ? 2 : 3));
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
      boolean relay = !topology.into(node).isEmpty();
      int spare = relay && core.wiring().spareRegister() ? bits + 3 : 0;
      add(
          Section.RELAYS,
          Feature.ARITHMETIC_BIT,
          numberBits * (out > 1 ? 2 : 1) + (relay && out > 0 ? 4 * numberBits : 0));
      add(Section.RELAYS, Feature.CLEARED_BIT, spare);
      state(
          Section.RELAYS,
          numberBits
              + (out > 1 ? out : 0)
              + spare
              + (relay ? bits + 3 + (out > 0 ? 2 + numberBits : core.framer().groupBits()) : 0));
    }
  }

  /** The timer, each sensor's gate and hold, and relays with the delays that level their paths. */
  private void timedRelays(int bits) {
    Topology topology = core.topology();
    int index = Bits.width(core.frame().samples() - 1);
    int offset = core.wiring().offsetBits();
    int beside = 2 * core.latency();
    add(
        Section.RELAYS,
        Feature.ARITHMETIC_BIT,
        (core.frame().groups() > 1 ? 2 : 1) * index + offset + 6);
    state(
        Section.RELAYS,
        (core.frame().groups() > 1 ? 2 : 1) * index + offset + 5 + beside + 2L * topology.depth());
    for (String node : topology.nodes()) {
      int word =
          bits + 1 + (core.options().presencePort() ? topology.upstream(node).cardinality() : 0);
      int inputs = topology.into(node).size();
      int delays =
          topology.outOf(node).stream()
              .mapToInt(link -> topology.slack(topology.links().get(link)))
              .max()
              .orElse(0);
      state(Section.RELAYS, (1L + delays) * word);
      add(
          Section.RELAYS,
          Feature.CLEARED_BIT,
          word * (inputs == 1 ? 0 : Math.ceil((2 * inputs - 1) / 3.0)));
      if (inputs == 0) {
        // The gate's counter takes the place of the one that a core has for frame_sync.
        int own = core.options().frameSync() ? 0 : index;
        add(
            Section.RELAYS,
            Feature.ARITHMETIC_BIT,
            own + 7 * offset + 24 + core.input().sampleBits());
        state(Section.RELAYS, own + offset + 6L + beside);
      }
    }
  }

  private void dropper(int bits) {
    add(Section.OUTPUT, Feature.CLEARED_BIT, bits);
    add(Section.OUTPUT, Feature.ARITHMETIC_BIT, 40);
    state(Section.OUTPUT, 39);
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
    state(Section.CONTROL, core.book().ages() ? 2 : 0);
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

  private void pulses() {
    Pulses pulses = core.pulses();
    int code = core.input().codeBits();
    if (pulses.tracking() > 0) {
      int height = core.input().heightBits();
      int counters = height + pulses.tracking() + pulses.patienceBits();
      add(Section.ADC, Feature.ARITHMETIC_BIT, counters + 6.0 * height);
      state(Section.ADC, counters + height + code + Bits.width(core.codes().reach()) + 5L);
    }
    if (pulses.peaks()) {
      add(
          Section.ADC,
          Feature.ARITHMETIC_BIT,
          (pulses.polarity() == Pulses.Polarity.BOTH ? 8.0 : 6.0) * code
              + 1.2 * pulses.window()
              + 12);
      state(Section.ADC, 8L * code + 3L * pulses.window() + 16);
      delayLine(pulses.window() + 1, code + (core.options().frameSync() ? 1 : 0));
    }
    if (pulses.polarity() != Pulses.Polarity.BOTH) {
      add(Section.ADC, Feature.ARITHMETIC_BIT, code);
    }
  }

  private void delayLine(int depth, int width) {
    if (target == Target.XILINX7 && depth >= 3) {
      // One LUT is a shift register of up to 32 bits.
      add(Section.ADC, Feature.ARITHMETIC_BIT, width * Math.ceil(depth / 32.0));
      return;
    }
    flipFlops.merge(Section.ADC, (long) depth * width, Long::sum);
    add(Section.ADC, Feature.STORAGE_BIT, target == Target.ASIC ? (double) depth * width : 0);
  }
}
