package squats.hardware.cost;

import java.util.EnumMap;
import java.util.Map;
import squats.hardware.rtl.OutputStage;
import squats.model.design.RtlOptions;
import squats.model.link.ErrorCorrectingCode;
import squats.model.stage.Bill;
import squats.model.stage.Feature;
import squats.util.Bits;

/** Counts of what the templates generate, by section. It adds to one section at a time. */
public final class Counts implements Bill {
  private final RtlOptions options;
  private final Target target;
  private final Map<Section, Share> shares;
  private final Share share;

  private static final class Share {
    final Map<Feature, Double> features = new EnumMap<>(Feature.class);
    long flipFlops;
    long blockRams;
  }

  /** Nothing yet; it adds to this section. */
  public Counts(RtlOptions options, Target target, Section section) {
    this(options, target, new EnumMap<>(Section.class), section);
  }

  private Counts(RtlOptions options, Target target, Map<Section, Share> shares, Section section) {
    this.options = options;
    this.target = target;
    this.shares = shares;
    share = shares.computeIfAbsent(section, any -> new Share());
  }

  /** The same counts, adding to another section. */
  public Counts in(Section section) {
    return new Counts(options, target, shares, section);
  }

  public Target target() {
    return target;
  }

  /** In all sections. */
  public double count(Feature feature) {
    return shares.values().stream()
        .mapToDouble(its -> its.features.getOrDefault(feature, 0.0))
        .sum();
  }

  /** What each section takes at these prices. */
  public Map<Section, Resources> priced(Prices prices) {
    Map<Section, Resources> priced = new EnumMap<>(Section.class);
    shares.forEach(
        (section, its) -> {
          double logic =
              its.features.entrySet().stream()
                  .mapToDouble(e -> prices.of(e.getKey()) * e.getValue())
                  .sum();
          priced.put(
              section, new Resources((double) Math.round(logic), its.flipFlops, its.blockRams));
        });
    return priced;
  }

  /** Makes all that is counted so far stand for this many copies. */
  public void multiply(int copies) {
    for (Share its : shares.values()) {
      its.features.replaceAll((feature, count) -> count * copies);
      its.flipFlops *= copies;
      its.blockRams *= copies;
    }
  }

  @Override
  public Counts logic(Feature feature, double count) {
    share.features.merge(feature, count, Double::sum);
    return this;
  }

  /** Flip-flops cost logic in an ASIC, and on an ECP5, where Yosys inverts the reset for each. */
  @Override
  public Counts state(long bits) {
    share.flipFlops += bits;
    boolean priced = target == Target.ASIC || target == Target.ECP5;
    return logic(
        options.asyncReset() ? Feature.ASYNC_FLIP_FLOP : Feature.SYNC_FLIP_FLOP,
        priced ? (double) bits : 0);
  }

  /** Flip-flops with an enable and no reset. */
  public Counts stored(long bits) {
    share.flipFlops += bits;
    return logic(Feature.STORAGE_BIT, (double) bits);
  }

  @Override
  public Bill shiftRegister(int depth, int width) {
    if (target == Target.XILINX7 && depth >= 3) {
      // One LUT is a shift register of up to 32 bits.
      return arithmetic(width * Math.ceil(depth / 32.0));
    }
    share.flipFlops += (long) depth * width;
    return logic(Feature.STORAGE_BIT, target == Target.ASIC ? (double) depth * width : 0);
  }

  /** A memory in block RAM; gives the number of its banks. */
  public long blockRam(long words, int bits, boolean written) {
    RamPlan plan = RamPlan.of(target, words, bits, written);
    share.blockRams += plan.blocks();
    logic(Feature.BANK_INPUT, (double) (plan.banks() - 1) * bits);
    return plan.banks();
  }

  @Override
  public void memory(long words, int bits, boolean inRam) {
    if (inRam && target != Target.ASIC) {
      blockRam(words, bits, true);
    } else {
      stored((words + 1) * bits).logic(Feature.SELECTED_BIT, (double) words * bits);
    }
  }

  /** The FIFO and the packets. Only so many of an entry's bits and marks can ever differ. */
  public void output(OutputStage output, int bits, int marks) {
    if (output.buffered()) {
      int pointer = output.fifoAddressBits() + 1;
      arithmetic(2 * pointer).state(3 + 2L * pointer);
      memory(options.fifoDepth(), bits + marks, output.fifoInRam());
      if (options.twoClocks()) {
        // Gray pointers, whose top bit is the binary one's; the resets' handshake; and the markers.
        arithmetic(12 + 3 * pointer).state(6L * pointer + 19 + (output.cutsFrames() ? 2 : 0));
        logic(Feature.CLEARED_BIT, output.framed() ? 0 : bits);
      }
    }
    if (output.slots() > 1) {
      slots(output);
    } else if (output.framed()) {
      packer(output, bits);
    }
    if (output.hasEcc()) {
      checkBits(output);
    }
  }

  private void slots(OutputStage output) {
    int counters =
        16
            + output.partBits()
            + 2 * Bits.width(output.slots())
            + Bits.width(Math.max(output.slotBeats(), output.tailBeats()));
    int shifted = Math.max(output.slotBeats(), output.tailBeats()) * output.beatBits();
    stored(shifted)
        .arithmetic(counters + 16)
        .state(counters + 12L)
        .logic(Feature.PARITY_INPUT, 8 * 14)
        .logic(Feature.SELECTED_BIT, output.bits() + 44);
  }

  private void packer(OutputStage output, int bits) {
    int counters = 16 + output.partBits() + Bits.width(output.bodyBeats() - 1);
    int fields = bits + 36;
    boolean several = output.bodyBeats() > 1;
    arithmetic(counters)
        .state(counters + 1)
        .logic(Feature.PARITY_INPUT, 8 * 14 + 3 * output.presenceBits());
    logic(output.buffered() ? Feature.CLEARED_BIT : Feature.SELECTED_BIT, several ? fields : 0);
    if (output.buffered()) {
      // The copy has no reset. Each bit below its top beat chooses between a load and a shift.
      stored(several ? (long) output.bodyBeats() * output.beatBits() : fields)
          .state(several ? 3 : 1);
      share.flipFlops += 3L + output.presenceBits();
    }
  }

  /**
   * A beat joins each bit of the remainder by a parity of half its bits, and few of those differ.
   */
  private void checkBits(OutputStage output) {
    int remainder =
        ErrorCorrectingCode.checkBits(output.packet().bodyBytes(), output.packet().corrects());
    int counter = Bits.width(output.beats() - 1);
    logic(Feature.REGISTER_BIT, remainder)
        .logic(Feature.PARITY_INPUT, remainder * Math.pow(output.beatBits(), 0.9) / 3.5)
        .logic(Feature.SELECTED_BIT, 3 * output.beatBits())
        .arithmetic(counter + 4)
        .state(remainder + counter + 3L + output.userBits() + output.presenceBits());
  }
}
