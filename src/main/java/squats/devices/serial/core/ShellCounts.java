package squats.devices.serial.core;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import squats.hardware.cost.Counts;
import squats.hardware.rtl.OutputStage;
import squats.model.design.Intake;
import squats.model.stage.Bill;
import squats.model.stage.Levels;
import squats.util.Bits;

/**
 * Counts what a top module has before its core: the sequencer, time stamps, levels and the control
 * port.
 */
record ShellCounts(Core core) {
  private static final int COUNTER_BITS = 97;
  private static final int BUS_BITS = 102;

  void addTo(Counts counts) {
    Intake intake = core.intake();
    int channel = Bits.width(intake.channels() - 1L);
    if (core.shell().follows()) {
      int row = Bits.width(core.design().instants() / intake.lanes() - 1L);
      int tainted =
          intake.multiplexed() ? Bits.width(core.design().pulses().taintedFirstRows()) : 0;
      counts
          .of("sequencer")
          .logic("row", 1.5 * row + 4)
          .logic("channels", intake.multiplexed() ? 15 : 0)
          .logic("channel", 5 * channel)
          .logic("tainted", 3 * tainted)
          .state(row + 2L * channel + tainted + (intake.multiplexed() ? 4 : 2));
    }
    if (intake.multiplexed() && intake.levelsVary()) {
      levels(counts.of("levels"));
    }
    if (intake.controlled()) {
      control(counts.of("control"), channel);
    }
  }

  /** Those that the counter can move. */
  int liveTimeBits() {
    int step =
        core.shell().takesStamps()
            ? 1
            : core.shell().queuesStamps() ? core.intake().lanes() : core.design().instants();
    return Math.max(0, core.output().timeBits() - Integer.numberOfTrailingZeros(step));
  }

  /** A network has one stamper for all its sensors. */
  void stamper(Counts counts) {
    int bits = liveTimeBits();
    if (bits > 0 && !core.shell().takesStamps()) {
      counts.of("stamper").logic("counter", bits).state(bits);
    }
    if (core.shell().queuesStamps()) {
      int address = core.shell().stampAddressBits();
      counts
          .of("stamper")
          .logic("pointer", 3 * address)
          .state(3L * address)
          .memory(1L << address, core.output().timeBits(), Bill.Style.ANY);
    }
  }

  /** The design's own levels are a table, of which synthesis keeps the columns that differ. */
  private void levels(Bill bill) {
    List<Long> words = core.controlMap().words();
    List<List<Long>> columns =
        IntStream.range(0, 2 * core.input().codeBits())
            .mapToObj(bit -> words.stream().map(word -> word >> bit & 1).toList())
            .filter(column -> column.contains(0L) && column.contains(1L))
            .toList();
    double rare =
        columns.stream()
            .mapToDouble(column -> Collections.frequency(column, 1L) / (double) words.size())
            .map(ones -> Math.min(ones, 1 - ones))
            .average()
            .orElse(0);
    for (int copy = core.intake().controlled() ? 2 : 1; copy > 0 && !columns.isEmpty(); copy--) {
      bill.rom(words.size(), columns.size(), rare, Bill.Style.ANY);
    }
  }

  private void control(Counts bill, int channel) {
    int code = core.input().codeBits();
    OutputStage output = core.output();
    int level = output.buffered() ? output.fifoAddressBits() + 1 : 0;
    // Where no frame can be dropped, that counter stays at zero.
    int counters = output.buffered() || core.loses() ? 4 : 3;
    bill.fixed("decoding", 100)
        .logic("counter", COUNTER_BITS * counters)
        .logic("code", 2 * code)
        .logic("level", 3 * level)
        .state(counters * (COUNTER_BITS + 2L) + 2L * level + 17)
        .stored(BUS_BITS);
    if (!core.intake().multiplexed()) {
      bill.state(4L * code);
      return;
    }
    bill.logic("table", 4 * code).logic("sweep", 3 * channel + 6).state(channel + 2L);
    countTable(bill, true);
    // A tracker finds the baseline itself.
    countTable(bill, core.stages().levels().contains(Levels.Level.BASELINE));
  }

  /** The bus can read it in any case. */
  private void countTable(Counts bill, boolean used) {
    int code = core.input().codeBits();
    bill.memory(core.intake().channels(), code + 1, Bill.Style.ANY, used ? 2 : 1);
    if (used) {
      bill.ring(core.intake().channels(), code);
    }
  }
}
