package squats.devices.chips;

import squats.devices.serial.core.Core;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Section;
import squats.model.stage.Feature;
import squats.util.Bits;

/** What a node of a network of chips has, apart from a sensor's core. */
record NodeCounts(Chip chip, Core core, ChipLayout layout, int place, Counts bill) {
  private static final int CHECKSUM_BITS = 32;
  private static final int HEADER_BITS = 21;

  /** The inputs of CRC-32's XORs for one byte. */
  private static final int CHECKSUM_INPUTS = 200;

  /** Counts it as relays, or as a sensor's output. */
  static void add(Chip chip, Counts counts) {
    ChipLayout layout = ChipLayout.of(chip.core().design());
    NodeCounts node =
        new NodeCounts(
            chip,
            chip.core(),
            layout,
            Bits.width(layout.bytes() - 1),
            counts.in(chip.relay() ? Section.RELAYS : Section.OUTPUT));
    node.sender();
    if (chip.relay()) {
      node.hub();
      chip.allowed().forEach(allowed -> node.inlet(Long.bitCount(allowed)));
    } else {
      node.sensor();
    }
  }

  private void sender() {
    int pause = Bits.width(chip.timing().links().byteClocks() - 1);
    checksum();
    bill.arithmetic(2 * place + pause + 4);
    bill.logic(Feature.CLEARED_BIT, HEADER_BITS + 16);
    bill.state(place + pause + HEADER_BITS + 27L);
  }

  private void sensor() {
    int index = Bits.width(core.frame().samples() - 1);
    int sample = core.input().bitsWithControls();
    boolean tiny = core.frame().samples() <= core.stages().window() + core.latency() + 3;
    bill.arithmetic(index + core.partBits() + ChipLayout.of(core.design()).numberBits());
    bill.state(
        index + core.partBits() + 3L * sample + 41 + (tiny ? 18L : 1L) * (core.latency() + 1));
    bill.stored(ChipLayout.BITS_A_BYTE * (layout.bodyBytes() - 1L));
    bill.logic(Feature.CLEARED_BIT, core.bits() + layout.setBytes() * ChipLayout.BITS_A_BYTE);
    counts();
  }

  private void hub() {
    int inputs = chip.into().size();
    boolean counted = layout.sum().counted();
    bill.arithmetic(
        6 * ChipLayout.of(core.design()).numberBits() + (counted ? 7 * (inputs + 1) : 0));
    bill.logic(Feature.CLEARED_BIT, (counted ? 14 : 4) * inputs);
    bill.state(
        3L * ChipLayout.of(core.design()).numberBits()
            + 2L * core.partBits()
            + chip.windowBits()
            + inputs
            + 11
            + (counted ? 6 : 0));
  }

  private void inlet(int sensors) {
    long slots = 1L << (chip.windowBits() + core.partBits());
    int index = Bits.width(layout.bodyBytes() - 1);
    checksum();
    counts();
    counts();
    bill.arithmetic(2 * place + 2 * ChipLayout.of(core.design()).numberBits() + 20);
    bill.logic(Feature.SELECTED_BIT, (double) slots * (sensors + 2));
    bill.logic(Feature.CLEARED_BIT, 3.0 * (double) slots);
    bill.state(place + HEADER_BITS + 7 + slots);
    bill.stored(15 + index + layout.sensors() + 1 + slots * sensors);
    bill.memory(slots << index, ChipLayout.BITS_A_BYTE, true);
  }

  private void checksum() {
    bill.logic(Feature.PARITY_INPUT, CHECKSUM_INPUTS);
    bill.logic(Feature.CLEARED_BIT, CHECKSUM_BITS);
    bill.stored(CHECKSUM_BITS);
  }

  private void counts() {
    bill.arithmetic(Chip.COUNT_BITS + 4);
    bill.state(Chip.COUNT_BITS + 1);
  }
}
