package squats.devices.serial.core;

import java.util.stream.IntStream;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Section;
import squats.hardware.cost.Target;
import squats.hardware.rtl.OutputStage;
import squats.hardware.rtl.Port;
import squats.model.design.EventCodes;
import squats.model.family.Inventory;
import squats.model.stage.Feature;
import squats.model.stage.Stage;
import squats.util.Bits;

/** Counts what the templates generate for each sensor's core. It changes when they do. */
public record CoreCounts(Core core, Counts counts) {
  /** Counts all sensors, and gives the bits of a register that some word sets. */
  public int sensors(Inventory words) {
    front(counts.in(Section.ADC));
    control(counts.in(Section.CONTROL));
    core.shell().count(counts.in(Section.CONTROL));
    if (core.intake().parallel()) {
      core.lanes().count(counts.in(Section.CONTROL));
    }
    codebook(counts.in(Section.CODEBOOK), words);
    int bits = core.design().levelGroups() * words.liveBits();
    counts.in(Section.REGISTER).logic(Feature.REGISTER_BIT, core.listed() ? 0 : bits).state(bits);
    counts.multiply(core.sensors());
    return bits;
  }

  /** The output stage, for registers of which so many bits are ever set. */
  public void output(int liveBits) {
    OutputStage all = core.output();
    if (all.buffered()) {
      counts
          .in(Section.OUTPUT)
          .logic(Feature.CLEARED_BIT, liveBits + all.presenceBits() + all.timeBits())
          .arithmetic(40)
          .state(39);
    }
    if (all.present()) {
      counts
          .in(Section.OUTPUT)
          .output(
              all, liveBits + all.presenceBits() + all.timeBits(), core.frame().spills() ? 2 : 3);
    }
  }

  private void front(Counts bill) {
    InputStage input = core.input();
    if (input.adcLatency() > 0) {
      bill.logic(Feature.THERMOMETER_BIT, input.sampleBits())
          .state(
              input.adderTree().nodes().stream().mapToInt(AdderTree.Node::width).sum()
                  + input.adcLatency());
    } else if (!input.codesFillPort()) {
      bill.arithmetic(input.codeBits());
    }
    for (Stage stage : core.stages().all()) {
      int copies = stage.sort() == Stage.Sort.STATELESS ? core.intake().lanes() : 1;
      IntStream.range(0, copies).forEach(any -> stage.count(bill));

      stage
          .control()
          .ifPresent(control -> bill.state((long) input.latencyBefore(stage) * control.bits()));
    }
  }

  private void control(Counts bill) {
    if (core.options().registeredReady()) {
      int waiting = core.plain().skidBits();
      bill.logic(Feature.CLEARED_BIT, waiting + 2).state(waiting + 1);
    }
    int sync = core.options().frameSync() ? Bits.width(core.frame().samples() - 1) : 0;
    bill.state(core.input().syncFlipFlops())
        .state((long) core.levels().stream().mapToInt(Port::bits).sum() * core.input().latency());
    FramerStage framer = core.framer();
    EventCodes codes = core.codes();
    int position = core.frame().longestGroup() == 1 ? 0 : framer.positionBits();
    // Synthesis drops the counter's low bits that an even stride never moves.
    int counters =
        sync
            + Math.max(0, position - Integer.numberOfTrailingZeros(framer.stride()))
            + core.design().levelGroups() * framer.countBits()
            + framer.groupBits();
    double comparisons =
        codes.quietCount() == 1
            ? 0.3
            : (codes.quietLow() > 0 ? 0.6 : 0) + (codes.quietHigh() < codes.top() ? 0.6 : 0);
    // This price was fitted to cores with a codebook. Only on an iCE40 does a list take all of it.
    double handshakes = core.listed() && bill.target() != Target.ICE40 ? 0.25 : 1;
    bill.logic(Feature.HANDSHAKE, handshakes)
        .arithmetic(counters + comparisons * core.input().codeBits());
    // Valid, event and end in the framer; then the marks beside the codebook and in the register.
    bill.state(counters + core.input().codeBits() + 3 + (core.frame().spills() ? 4 : 5))
        .state(core.book().multiplies() ? 2 : 0)
        .state((framer.groupBits() > 0 ? 3 : 0) + core.book().latency() * framer.levelGroupBits());
  }

  private void codebook(Counts bill, Inventory inventory) {
    inventory.logic().forEach(bill::logic);
    bill.state(inventory.flipFlops());
    long words = core.book().romWords();
    int bits = inventory.liveBits();
    if (core.book().imaged() && bill.target() != Target.ASIC) {
      long banks = bill.blockRam(words, bits, false);
      bill.logic(Feature.BANKED_BIT, banks > 1 ? bits : 0).state(Bits.width(banks - 1));
    } else if (words > 0) {
      double density = Math.min(0.5, inventory.density());
      double entropy =
          -(density * Math.log(density) + (1 - density) * Math.log(1 - density)) / Math.log(2);
      bill.logic(
              Feature.LOGIC_ROM,
              (double) words * bits * entropy / (core.framer().positionBits() + 4))
          .state(bits);
    }
  }
}
