package squats.planner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import squats.devices.Devices;
import squats.devices.serial.core.Core;
import squats.io.recording.Signal;
import squats.model.adc.Quantizer;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.RtlOptions;
import squats.model.encode.Register;
import squats.model.family.Models;
import squats.model.link.Sensors;
import squats.util.Names;

/**
 * Plays a recording against a link of fixed rate, to find the FIFO that never drops a frame of it.
 */
public final class FifoSizing {
  /** Covers the clocks that pointers take to cross to the other side. */
  private static final int SPARE = 2;

  /** The link's time for a register's slot, and for all else in a packet. */
  private final double samplesEach;

  private final double samplesForTail;
  private final int slots;
  private int slot;
  private double busy;
  private long now;
  private double busyUntil;

  /** When each register that waits will have left. */
  private final Deque<Double> waiting = new ArrayDeque<>();

  private long most;

  private FifoSizing(Design design, double linkRate) {
    Core core = new Core(design);
    int bits = Math.max(Devices.serial(design).bitsOnTheLink(), core.paddedBits());
    slots = core.output().slots();
    samplesEach =
        (slots == 1 ? bits : core.output().slotBeats() * core.output().beatBits()) / linkRate;
    samplesForTail = bits / linkRate - slots * samplesEach;
  }

  /**
   * The plan with a FIFO that is deep enough; {@code linkRate} is the link's bits in the time of
   * one sample.
   */
  public static Plan sized(Plan plan, Goal goal, Signal signal, double linkRate) {
    Design design = plan.design();
    FifoSizing backlog = new FifoSizing(design, linkRate);
    Sensors sensors = new Sensors(Models.of(design), backlog::arrive);
    List<Quantizer> quantizers =
        IntStream.range(0, design.columns())
            .mapToObj(m -> new Quantizer(design.converter(m)))
            .toList();
    signal.forEach(
        (block, count) -> {
          for (int i = 0; i < count; i++, backlog.now++) {
            for (int m = 0; m < block.length; m++) {
              sensors
                  .input(m % design.network().sensors())
                  .code(quantizers.get(m).code(block[m][i]));
            }
          }
        });
    double needed = backlog.busy * linkRate / (double) backlog.now;
    long depth = Long.highestOneBit(backlog.most + SPARE - 1) * 2;
    List<String> shortfalls = new ArrayList<>();
    String finding =
        Names.format(
            "The link must carry %.3g bits a sample on average. At %s, up to %,d registers wait, so the FIFO holds %,d.",
            needed,
            Names.number(linkRate),
            backlog.most,
            Math.min(depth, RtlOptions.MAX_FIFO_DEPTH));
    if (needed > linkRate || depth > RtlOptions.MAX_FIFO_DEPTH) {
      shortfalls.add(
          needed > linkRate
              ? "The link is too slow: on a longer recording of this kind, any FIFO drops frames."
              : "No FIFO is deep enough for the longest burst.");
    }
    Design buffered =
        Devices.design(
            design.settings().with(Key.FIFO_DEPTH, Math.min(depth, RtlOptions.MAX_FIFO_DEPTH)));
    return plan.buffered(buffered, goal, finding, shortfalls);
  }

  private void arrive(Register register) {
    slot++;
    boolean completes = register.last() || slot == slots;
    double takes = samplesEach + (completes ? (slots - slot) * samplesEach + samplesForTail : 0);
    slot = completes ? 0 : slot;
    busy += takes;
    busyUntil = Math.max(busyUntil, (double) now) + takes;
    while (!waiting.isEmpty() && waiting.element() <= (double) now + 1e-9) {
      waiting.remove();
    }
    // More than the deepest FIFO holds need not be told apart.
    if (waiting.size() <= RtlOptions.MAX_FIFO_DEPTH) {
      waiting.add(busyUntil);
    }
    most = Math.max(most, waiting.size());
  }
}
