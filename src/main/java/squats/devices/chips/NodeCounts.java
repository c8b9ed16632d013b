package squats.devices.chips;

import squats.devices.serial.core.Core;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Section;
import squats.model.stage.Bill;
import squats.util.Bits;

/** What a node of a network of chips has, apart from a sensor's core. */
record NodeCounts(Chip chip, Core core, ChipLayout layout, int place, Counts bill) {
  private static final int CHECKSUM_BITS = 32;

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
    if (chip.relay()) {
      chip.allowed().forEach(allowed -> node.receiver(Long.bitCount(allowed)));
      node.relayCore();
    } else {
      node.sensor();
    }
    node.sender();
  }

  private int headerBits() {
    return layout.numberBits() + core.partBits();
  }

  private void sender() {
    int pause = Bits.width(chip.timing().links().byteClocks() - 1);
    checksum();
    bill.of("sender")
        .fixed("control", 25)
        .logic("place", 3 * place)
        .logic("pause", 2 * pause)
        .logic("header", headerBits())
        .state(place + pause + headerBits() + 28L);
  }

  private void sensor() {
    int index = Bits.width(core.frame().samples() - 1);
    int number = layout.numberBits();
    boolean tiny = core.frame().samples() <= core.stages().window() + core.latency() + 3;
    bill.of("frame_aligner")
        .logic("number", 2 * number + 15)
        .logic("index", 2.5 * index + 2 * core.partBits())
        .state(
            index
                + core.partBits()
                + 3L * core.input().bitsWithControls()
                + number
                + 11
                + (tiny ? number + 2L : 1L) * (core.latency() + 1))
        .stored(number);
    int body = ChipLayout.BITS_A_BYTE * layout.bodyBytes();
    bill.of("loader").logic("bit", core.bits()).logic("body", body / 4.0).stored(body - 4L);
    counter();
  }

  private void relayCore() {
    int inputs = chip.into().size();
    boolean counted = layout.sum().counted();
    bill.of("relay_core")
        .logic("number", 8 * layout.numberBits())
        .logic("part", 10 * core.partBits())
        .logic("input", 6 * inputs)
        .logic("adder", counted ? 12 * inputs : 0)
        .state(
            3L * layout.numberBits()
                + 2L * core.partBits()
                + chip.windowBits()
                + inputs
                + 11
                + (counted ? 6 : 0));
  }

  private void receiver(int sensors) {
    long slots = 1L << (chip.windowBits() + core.partBits());
    int index = Bits.width(layout.bodyBytes() - 1);
    checksum();
    counter();
    counter();
    bill.of("packet_receiver")
        .fixed("control", 35)
        .logic("place", 3 * place)
        .logic("number", 2 * headerBits())
        .logic("slot", 3.0 * (double) slots)
        .logic("name", (double) slots * sensors)
        .logic("sensor", 2 * sensors)
        .state(place + (long) ChipLayout.BITS_A_BYTE * layout.headerBytes() + 7 + slots)
        .plain(15L + index)
        .stored(layout.sensors() + 1 + slots * sensors);
    bill.of("store").memory(slots << index, ChipLayout.BITS_A_BYTE, Bill.Style.BLOCK);
  }

  private void checksum() {
    bill.of("checksum").fixed("crc", 100).stored(CHECKSUM_BITS);
  }

  private void counter() {
    bill.of("saturating_counter").fixed("count", 24).state(Chip.COUNT_BITS + 1);
  }
}
