package squats.hardware.cost;

import squats.hardware.rtl.Chip;
import squats.hardware.rtl.Core;
import squats.model.design.ChipLayout;
import squats.model.family.Feature;
import squats.util.Bits;

/** What a node of a network of chips has, apart from a sensor's core. */
final class NodeCounts extends Counts {
  private static final int CHECKSUM_BITS = 32;
  private static final int HEADER_BITS = 21;

  /** The inputs of CRC-32's XORs for one byte. */
  private static final int CHECKSUM_INPUTS = 200;

  private final Core core;
  private final ChipLayout layout;
  private final int place;

  /** Where all of it is counted. */
  final Section section;

  NodeCounts(Chip chip, Target target) {
    super(chip, target);
    core = chip.core();
    layout = core.layout();
    place = Bits.width(layout.bytes() - 1);
    section = chip.relay() ? Section.RELAYS : Section.OUTPUT;
    sender();
    if (chip.relay()) {
      hub(chip);
      chip.allowed().forEach(allowed -> inlet(chip, Long.bitCount(allowed)));
    } else {
      sensor();
    }
  }

  private void sender() {
    int pause = Bits.width(core.timing().links().byteClocks() - 1);
    checksum();
    add(section, Feature.ARITHMETIC_BIT, 2 * place + pause + 4);
    add(section, Feature.CLEARED_BIT, HEADER_BITS + 16);
    state(section, place + pause + HEADER_BITS + 27L);
  }

  private void sensor() {
    int index = Bits.width(core.frame().samples() - 1);
    int sample = core.input().bitsWithControls();
    boolean tiny = core.frame().samples() <= core.pulses().window() + core.latency() + 3;
    add(section, Feature.ARITHMETIC_BIT, index + core.partBits());
    state(
        section,
        index + core.partBits() + 3L * sample + 39 + (tiny ? 17L : 1L) * (core.latency() + 1));
    stored(ChipLayout.BITS_A_BYTE * (layout.bodyBytes() - 1L));
    add(section, Feature.CLEARED_BIT, core.bits() + layout.setBytes() * ChipLayout.BITS_A_BYTE);
    tally();
  }

  private void hub(Chip chip) {
    int inputs = chip.into().size();
    boolean counted = layout.sum().counted();
    add(
        section,
        Feature.ARITHMETIC_BIT,
        5 * ChipLayout.NUMBER_BITS + (counted ? 7 * (inputs + 1) : 0));
    add(section, Feature.CLEARED_BIT, (counted ? 14 : 4) * inputs);
    state(
        section,
        3L * ChipLayout.NUMBER_BITS
            + 2L * core.partBits()
            + chip.windowBits()
            + inputs
            + 11
            + (counted ? 6 : 0));
  }

  private void inlet(Chip chip, int sensors) {
    long slots = 1L << (chip.windowBits() + core.partBits());
    int index = Bits.width(layout.bodyBytes() - 1);
    checksum();
    tally();
    tally();
    add(section, Feature.ARITHMETIC_BIT, 2 * place + 2 * ChipLayout.NUMBER_BITS + 20);
    add(section, Feature.SELECTED_BIT, (double) slots * (sensors + 2));
    add(section, Feature.CLEARED_BIT, 3.0 * (double) slots);
    state(section, place + HEADER_BITS + 7 + slots);
    stored(15 + index + layout.sensors() + 1 + slots * sensors);
    long words = slots << index;
    if (target == Target.ASIC) {
      stored(ChipLayout.BITS_A_BYTE * (words + 1));
      add(section, Feature.SELECTED_BIT, (double) ChipLayout.BITS_A_BYTE * (double) words);
    } else {
      RamPlan plan = RamPlan.of(target, words, ChipLayout.BITS_A_BYTE, true);
      blockRams.merge(section, plan.blocks(), Long::sum);
      add(section, Feature.BANK_INPUT, (double) (plan.banks() - 1) * ChipLayout.BITS_A_BYTE);
    }
  }

  private void checksum() {
    add(section, Feature.PARITY_INPUT, CHECKSUM_INPUTS);
    add(section, Feature.CLEARED_BIT, CHECKSUM_BITS);
    stored(CHECKSUM_BITS);
  }

  private void tally() {
    add(section, Feature.ARITHMETIC_BIT, Chip.COUNT_BITS + 4);
    state(section, Chip.COUNT_BITS + 1);
  }

  /** Flip-flops without a reset. */
  private void stored(long bits) {
    flipFlops.merge(section, bits, Long::sum);
    add(section, Feature.STORAGE_BIT, (double) bits);
  }
}
