package squats.devices.serial.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import squats.hardware.cost.Counts;
import squats.hardware.cost.OutputCounts;
import squats.hardware.cost.Section;
import squats.hardware.rtl.OutputStage;
import squats.model.family.Blueprint;
import squats.model.stage.Bill;
import squats.model.stage.Stage;
import squats.util.Bits;

/** Counts what the templates generate for a sensor's core. It changes when they do. */
public record CoreCounts(Core core, Counts counts) {
  /** Counts one sensor, and gives the bits of its register that some word sets. */
  public int sensor(Blueprint words, int sensor) {
    Counts control = counts.in(Section.CONTROL);
    new ShellCounts(core).addTo(control);
    front(core.intake().multiplexed() ? core.tagBits() : core.options().frameSync() ? 1 : 0);
    if (core.intake().parallel()) {
      core.lanes().count(counts);
    }
    framer(control.of("framer"), core.plain());
    inlet(control, core.plain());
    int bits =
        core.design().levelGroups()
            * words.count(counts.in(Section.CODEBOOK).of("codebook"), sensor);
    register(counts.in(Section.REGISTER).of(core.listed() ? "beside" : "register"), words, bits);
    return bits;
  }

  /** The output stage, for registers of which so many bits are ever set. */
  public void output(int liveBits) {
    OutputStage output = core.output();
    Counts bill = counts.in(Section.OUTPUT);
    int bits = liveBits + output.presenceBits() + new ShellCounts(core).liveTimeBits();
    if (output.buffered()) {
      bill.of("dropper").fixed("debt", 100).state(39);
    } else if (core.loses()) {
      bill.of("ports").logic(output.framed() ? "cleared-for-packets" : "cleared", bits);
    }
    new ShellCounts(core).stamper(bill);
    new OutputCounts(output, bits, true).addTo(bill);
  }

  /**
   * The converter's port and the stages that take a beat as it comes, with tags of so many live
   * bits.
   */
  void front(int tagBits) {
    Counts bill = counts.in(Section.ADC);
    InputStage input = core.input();
    int lanes = core.intake().lanes();
    for (int lane = 0; lane < lanes; lane++) {
      if (input.adcLatency() > 0) {
        int sums = input.adderTree().nodes().stream().mapToInt(AdderTree.Node::width).sum();
        bill.of("adc").logic("vote", 1.5 * input.sampleBits()).logic("sum", sums).state(sums);
      } else {
        bill.of("adc")
            .logic("clamp", input.codesFillPort() ? 0 : input.codeBits())
            .above(input.codeBits(), core.codes().top());
      }
    }
    // What travels with a sample passes one chain of flip-flops, as far as its last stage.
    Map<String, Long> chains = new HashMap<>();
    for (Stage stage : core.frontStages().all()) {
      Bill own = bill.of(stage.name()).state(stage.latency() * (1L + tagBits));
      IntStream.range(0, stage.sort() == Stage.Sort.STATELESS ? lanes : 1)
          .forEach(any -> stage.count(own, tagBits));
      long steps = input.latencyBefore(stage);
      stage.control().ifPresent(port -> chains.put(port.name(), steps * port.bits()));
      stage
          .levels()
          .forEach(level -> chains.put(level.port(), steps * level.bits(core.design().adc())));
    }
    if (core.intake().zerosVary()) {
      chains.put("zero", (long) input.codeBits() * input.latency());
      bill.of("framer").logic("swap", 2 * input.codeBits());
    }
    if (core.stages().all().stream().anyMatch(Stage::watchesRails)) {
      bill.logic("rails", lanes * input.codeBits() / 2.0);
    }
    bill.state(
        input.adcLatency() * (1L + tagBits)
            + chains.values().stream().mapToLong(bits -> bits).sum());
  }

  private static void inlet(Counts bill, Core plain) {
    // A network that never waits ties off its cores' ready and frame_sync.
    if (bill.stalls() && plain.options().registeredReady()) {
      bill.of("skid").fixed("control", 2).state(plain.skidBits() + 1L);
      bill.of("framer").logic("skid", plain.skidBits());
    }
    if (bill.stalls() && plain.options().frameSync()) {
      int index = Bits.width(plain.frame().samples() - 1);
      bill.of("sync").fixed("control", 3).logic("index", 1.5 * index).state(index);
    }
    // The marks beside the codebook, and those that only some inlets have.
    bill.state(
        plain.listed() ? 0 : 2L * plain.book().latency() + (plain.book().multiplies() ? 2 : 0));
    bill.state(plain.inlet().sequenced() && plain.loses() ? plain.latency() : 0);
    bill.state(
        (plain.inlet().strides() ? 2L : 0L) * (plain.book().latency() + 1)
            + (long) plain.book().latency() * plain.framer().levelGroupBits());
  }

  private void framer(Bill bill, Core plain) {
    FramerStage framer = plain.framer();
    Inlet inlet = plain.inlet();

    int code = core.input().codeBits();
    boolean placed =
        core.frame().longestGroup() > 1 && !(inlet.sequenced() && core.book().multiplies());
    // Synthesis drops the counter's low bits that an even stride never moves.
    int position =
        placed
            ? Math.max(0, framer.positionBits() - Integer.numberOfTrailingZeros(framer.stride()))
            : 0;
    int count = core.design().levelGroups() * framer.countBits();
    if (inlet.indexBits() > 0) {
      bill.logic("product", (Integer.bitCount(framer.stride()) - 1) * inlet.indexBits());
    } else {
      bill.logic("position", position).logic("end", inlet.sequenced() ? 0 : position / 2.0);
    }
    if (!inlet.marksEvents()) {
      bill.loud(core.codes());
    }
    bill.fixed("control", 6)
        .logic("count", core.design().countsEvents() ? 1.5 * count : 0)
        .logic("groups", framer.groupBits() > 0 ? 2 * framer.groupBits() + 4 : 0)
        .logic("level-groups", 4 * framer.levelGroupBits())
        .state(position + count + code + framer.groupBits() + (core.frame().spills() ? 3L : 4L));
  }

  private void register(Bill bill, Blueprint words, int bits) {
    if (core.listed()) {
      // Its writer is the register, and the section stays empty.
      bill.state(0);
      return;
    }
    int parts = core.design().levelGroups();
    bill.fixed("control", 3)
        .logic("count", 2.0 * parts * core.sum().countBits())
        .logic("spread", parts > 1 ? bits / 4.0 : 0)
        .state(bits + 3L);
    if (!core.book().multiplies()) {
      bill.logic("or", bits);
      return;
    }
    List<Integer> strides = core.plain().inlet().strides() ? core.lanes().strides() : List.of(1);
    bill.logic("sum", bits / 2.0).logic("stride", strides.size() > 1 ? bits : 0);
    for (int part = 0; part < parts; part++) {
      strides.forEach(samples -> words.countMultiplier(bill, samples));
    }
  }
}
