package squats.devices.serial.cosim;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import squats.devices.serial.core.ControlMap;
import squats.devices.serial.core.Core;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.Tap;
import squats.model.design.Design;
import squats.model.stage.Levels;
import squats.util.SplitMix64;

/**
 * Writes and reads the control registers in mid-stream. The harness has the master itself, and
 * {@code links} is its order: flags, strobes, the clocks that address, data and response wait, the
 * offset, and the value to write or the least and the most to read.
 */
public final class BusMaster {
  private static final int ORDER_BYTES = 16;
  private static final int WRITES = 2;
  private static final int REFUSED = 4;
  private static final int PLUS_MARKERS = 8;
  private static final int PLUS_DEAD_TIME = 16;
  private static final int LONGEST_WAIT = 6;

  /** Enough for any transfer, also where the input's clock is the slow one. */
  private static final int TRANSFER_CLOCKS = 160;

  private final Stimulus stimulus;
  private final SampleDriver driver;
  private final Design design;
  private final SplitMix64 random;
  private int turn;
  private int enable = 1;
  private int polarity;
  private int clearing;

  BusMaster(Stimulus stimulus, Design design) {
    this.stimulus = stimulus;
    this.design = design;
    driver = stimulus.driver();
    random = stimulus.random();
    polarity = new ControlMap(design).polarity();
    clearing = 4 * design.intake().channels();
  }

  /** Connects a harness's master to the control port. */
  public static Harness drive(Harness harness, Core core) {
    core.controlMap().ports().forEach(port -> harness.tie(port.name(), port.name()));
    return harness.links(Byte.SIZE * ORDER_BYTES, 0).mastered("cosim/master");
  }

  /** From a reset on, with so many transfers; it ends with another reset. */
  void play(long transfers, String fingerprint) {
    int channels = design.intake().channels();
    int top = design.adc().levels();
    driver.reset(1, Tap.NONE);
    for (long n = 0; n < transfers; n++) {
      int channel =
          random.below(2) == 0 ? random.below(channels) : (channels - 1) * random.below(2);
      int near = Math.max(0, Math.min(top, design.converter(channel).zero() + random.below(7) - 3));
      switch (n == 0 ? 0 : random.below(8)) {
        case 0, 1 ->
            level(
                ControlMap.Entry.THRESHOLD,
                Levels.Level.THRESHOLD,
                channel,
                random.below(random.below(4) == 0 ? top + 1 : top / 4 + 1));
        case 2, 3 ->
            level(
                ControlMap.Entry.BASELINE,
                Levels.Level.BASELINE,
                channel,
                random.below(4) == 0 ? random.below(top + 1) : near);
        case 4, 5 -> sides();
        case 6 -> refusal(channel, top);
        default -> counters(fingerprint);
      }
      stimulus.changePace();
      stimulus.busy(
          1
              + random.below(
                  Math.min(
                      2 * design.frame().samples(),
                      (int) Math.min(1 << 20, stimulus.budget() / 8 / transfers))));
    }
    driver.finishFrame();
    counters(fingerprint);
    driver.reset(1, Tap.NONE);
    read(ControlMap.Entry.THRESHOLD.offset(), driver.written(0).threshold());
  }

  private void level(ControlMap.Entry table, Levels.Level level, int channel, int value) {
    int offset = table.offset() + Integer.BYTES * channel;
    if (clearing == 0) {
      read(offset, driver.written(channel).get(level));
    }
    transfer(WRITES, random.below(2) == 0 ? 0xf : 0x3, offset, value, 0);
    driver.written(channel).set(level, value);
    read(offset, value);
  }

  private void sides() {
    boolean enables = enable == 0 || random.below(3) == 0;
    enable = enables ? 1 - enable : enable;
    polarity = enables ? polarity : random.below(3);
    ControlMap.Entry entry = enables ? ControlMap.Entry.ENABLE : ControlMap.Entry.POLARITY;
    transfer(WRITES, 0xf, entry.offset(), enables ? enable : polarity, 0);
    driver.written(0).set(Levels.Level.SIDES, enable * (polarity == 0 ? 3 : polarity));
    read(entry.offset(), enables ? enable : polarity);
  }

  /** None of these may change anything, which the samples after them show. */
  private void refusal(int channel, int top) {
    int threshold = ControlMap.Entry.THRESHOLD.offset() + Integer.BYTES * channel;
    int[] unknown = {
      0x30,
      threshold + 1,
      threshold | 0x4000,
      ControlMap.Entry.BASELINE.offset() + Integer.BYTES * design.intake().channels()
    };
    int offset = unknown[random.below(unknown.length)];
    transfer(WRITES | REFUSED, 0xf, offset, 0, 0);
    transfer(REFUSED, 0, offset, 0, 0);
    switch (random.below(4)) {
      case 0 -> transfer(WRITES | REFUSED, 0xf, threshold, top + 1, 0);
      case 1 -> transfer(WRITES | REFUSED, 0xe, threshold, 0, 0);
      case 2 -> transfer(WRITES | REFUSED, 0xf, ControlMap.Entry.POLARITY.offset(), 3, 0);
      default -> transfer(WRITES | REFUSED, 0xf, ControlMap.Entry.SAMPLES.offset(), 0, 0);
    }
  }

  /** The counters are exact once the pipeline has drained. */
  private void counters(String fingerprint) {
    driver.drain();
    quietly(
        0, ControlMap.Entry.ID.offset(), Integer.parseUnsignedInt(fingerprint.substring(8), 16));
    quietly(0, ControlMap.Entry.SAMPLES.offset(), (int) driver.taken());
    quietly(0, ControlMap.Entry.SAMPLES.offset() + Integer.BYTES, 0);
    quietly(0, ControlMap.Entry.EVENTS.offset(), (int) driver.events());
    quietly(PLUS_MARKERS, ControlMap.Entry.DROPPED.offset(), 0);
    quietly(PLUS_DEAD_TIME, ControlMap.Entry.DEAD_TIME.offset(), 0);
    int depth = design.rtl().fifoDepth();
    transfer(
        0,
        0,
        ControlMap.Entry.FIFO_PEAK.offset(),
        Math.min(depth, driver.taken() > 3L * design.frame().samples() + driver.lag() ? 1 : 0),
        depth);
  }

  private void read(int offset, int value) {
    transfer(0, 0, offset, value, value);
  }

  private void quietly(int flags, int offset, int value) {
    order(flags, 0, offset, value, value);
    driver.idle(TRANSFER_CLOCKS);
  }

  /**
   * Samples flow meanwhile, but no frame starts, so that it is certain from which one a write
   * holds.
   */
  private void transfer(int flags, int strobes, int offset, int value, int most) {
    order(flags, strobes, offset, value, most);
    stimulus.busy(random.below(1 + Math.min(16 * design.intake().lanes(), driver.leftInFrame())));
    driver.idle(TRANSFER_CLOCKS + clearing);
    clearing = 0;
  }

  private void order(int flags, int strobes, int offset, int value, int most) {
    turn ^= 1;
    ByteBuffer order =
        ByteBuffer.allocate(ORDER_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put((byte) (turn | flags))
            .put((byte) strobes);
    IntStream.range(0, 3).forEach(any -> order.put((byte) random.below(LONGEST_WAIT)));
    driver.order(order.putShort((short) offset).put((byte) 0).putInt(value).putInt(most).array());
  }
}
