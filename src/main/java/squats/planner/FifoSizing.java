package squats.planner;

import java.util.ArrayList;
import java.util.List;
import squats.devices.Devices;
import squats.devices.serial.core.Core;
import squats.io.recording.Signal;
import squats.model.adc.Quantizer;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.RtlOptions;
import squats.model.family.Models;
import squats.model.link.Sensors;
import squats.util.Names;

/**
 * Plays a recording against a link of fixed rate, to find the FIFO that never drops a frame of it.
 */
public final class FifoSizing {
  /** Covers the clocks that pointers take to cross to the other side. */
  private static final int SPARE = 2;

  private final double samplesEach;
  private long now;
  private double busyUntil;
  private long registers;
  private long most;

  private FifoSizing(double samplesEach) {
    this.samplesEach = samplesEach;
  }

  /**
   * The plan with a FIFO that is deep enough; {@code linkRate} is the link's bits in the time of
   * one sample.
   */
  public static Plan sized(Plan plan, Signal signal, double linkRate) {
    Design design = plan.design();
    int bits = Math.max(Devices.serial(design).bitsOnTheLink(), new Core(design).paddedBits());
    FifoSizing backlog = new FifoSizing(bits / linkRate);
    Sensors sensors = new Sensors(Models.of(design), register -> backlog.arrive());
    Quantizer quantizer = new Quantizer(design.adc());
    signal.forEach(
        (block, count) -> {
          for (int i = 0; i < count; i++, backlog.now++) {
            for (int m = 0; m < block.length; m++) {
              sensors.input(m).code(quantizer.code(block[m][i]));
            }
          }
        });
    double needed = (double) backlog.registers * bits / (double) backlog.now;
    long depth = Long.highestOneBit(backlog.most + SPARE - 1) * 2;
    List<String> findings = new ArrayList<>(plan.findings());
    List<String> shortfalls = new ArrayList<>(plan.shortfalls());
    findings.add(
        Names.format(
            "The link must carry %.3g bits a sample on average. At %s, up to %,d registers wait, so the FIFO holds %,d.",
            needed,
            Names.number(linkRate),
            backlog.most,
            Math.min(depth, RtlOptions.MAX_FIFO_DEPTH)));
    if (needed > linkRate || depth > RtlOptions.MAX_FIFO_DEPTH) {
      shortfalls.add(
          needed > linkRate
              ? "The link is too slow: on a longer recording of this kind, any FIFO drops frames."
              : "No FIFO is deep enough for the longest burst.");
    }
    return new Plan(
        Devices.design(
            design.settings().with(Key.FIFO_DEPTH, Math.min(depth, RtlOptions.MAX_FIFO_DEPTH))),
        plan.measured(),
        findings,
        plan.tradeOffs(),
        plan.evidence(),
        shortfalls);
  }

  private void arrive() {
    registers++;
    busyUntil = Math.max(busyUntil, (double) now) + samplesEach;
    most = Math.max(most, (long) Math.ceil((busyUntil - (double) now) / samplesEach - 1e-9));
  }
}
