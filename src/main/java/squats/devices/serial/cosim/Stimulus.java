package squats.devices.serial.cosim;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import squats.hardware.cosim.Tap;
import squats.model.adc.FrontEnd;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.RtlOptions;
import squats.model.encode.LaneQueue;
import squats.model.family.Kinds;
import squats.model.stage.Stages;
import squats.util.SplitMix64;

/**
 * The seeded test patterns: corner cases, resets, port words, every codeword, and random frames.
 */
public final class Stimulus {
  private static final int RESETS = 12;
  private static final int TRANSFERS = 60;
  private static final int[] CHANCES = {0, 0, 16, 128, 224};

  private final SampleDriver driver;
  private final Design design;
  private final Frames frames;
  private final EventCodes codes;
  private final SplitMix64 random;
  private final int sensors;

  /** A frame's samples of all sensors, in the order in which the driver takes them. */
  private final int samples;

  private final int events;
  private final long budget;

  Stimulus(SampleDriver driver, Design design, long seed, long budget) {
    this.driver = driver;
    this.design = design;
    this.budget = budget;
    codes = design.adc().eventCodes();
    random = new SplitMix64(seed);
    frames = new Frames(driver::shared, design, random, budget);
    sensors = design.network().sensors();
    samples = sensors * design.frame().samples();
    events = design.frame().events();
  }

  public Frames frames() {
    return frames;
  }

  public SplitMix64 random() {
    return random;
  }

  /** How often there is time for so many frames, within limits. */
  public long rounds(int framesEach, int least, int most) {
    return Math.max(least, Math.min(most, budget / framesEach / samples));
  }

  /** Some instants with about k events in a frame. */
  public void sparse(long instants) {
    frames.dense(instants, 1 + 100 * events / samples);
  }

  public SampleDriver driver() {
    return driver;
  }

  /** Random frames, each at a pace of its own. */
  public void randomFrames(long count) {
    frames.random(count, this::changePace);
  }

  /**
   * The corner cases at full rate and at odd paces, resets in mid-frame, and odd words on the port,
   * and more.
   */
  void stress(Consumer<Stimulus> more) {
    driver.pace(0, 0, false, 0);
    frames.corners(() -> {});
    for (long pass = Math.min(4, budget / 40 / samples); pass > 0; pass--) {
      frames.corners(this::changePace);
    }
    portWords();
    driver.drain();
    if (!Stages.of(design).controls().isEmpty() || design.rtl().frameSync()) {
      controls();
    }
    if (design.intake().parallel()) {
      bursts();
    }
    if (design.intake().multiplexed()) {
      wrongLasts();
    }
    if (design.rtl().fifoDepth() > 0) {
      overload();
    }
    resets();
    more.accept(this);
    if (Stages.of(design).changeCodes()) {
      pulses();
    }
    if (design.intake().controlled()) {
      new BusMaster(this, design).play(TRANSFERS, driver.fingerprint());
    }
  }

  long budget() {
    return budget;
  }

  /** So many samples, many of them events. */
  void busy(long count) {
    frames.dense(count, 25);
  }

  /**
   * Bursts of events in every lane, from those that the queue holds to twice its depth, and the
   * quiet after each.
   */
  private void bursts() {
    LaneQueue queue = Kinds.laneQueue(design);
    for (int round = 0; round < 4; round++) {
      driver.overload(round == 3);
      driver.pace(round == 2 ? 16 : 0, 0, false, 0);
      frames.dense(random.below(samples), 0);
      frames.dense(
          (long) queue.lanes()
              * (round == 0 ? LaneQueue.BURST : 2 * queue.depth() + random.below(queue.depth())),
          round == 2 ? 80 : 100);
      frames.dense((long) queue.lanes() * queue.depth(), 2);
      driver.finishFrame();
    }
    driver.overload(false);
  }

  /** Rows that are short or long, and the right ones after them. */
  private void wrongLasts() {
    int channels = design.intake().channels();
    for (long round = rounds(8, 3, 60); round > 0; round--) {
      changePace();
      for (int faults = 1 + random.below(3); faults > 0; faults--) {
        frames.dense(random.below(random.below(2) == 0 ? 2 * channels : samples), 10);
        driver.lanes().misplaceLast();
        frames.dense(1, 50);
      }
      driver.finishFrame();
      randomFrames(1);
    }
  }

  /** Each channel gets the code with a little noise of its own. */
  private void toAllChannels(int code) {
    for (Adc own : design.converters()) {
      driver.code(
          Math.max(
              0, Math.min(codes.top(), code + own.zero() - codes.zero() + random.below(3) / 2)));
    }
  }

  /** Picks new chances of idle and stalled clocks. */
  public void changePace() {
    driver.pace(
        CHANCES[random.below(samples > budget / 100 ? 3 : CHANCES.length)],
        CHANCES[random.below(CHANCES.length)],
        random.below(4) == 0,
        random.below(4));
  }

  /**
   * Resets in mid-frame with events in the pipeline, some while a register waits; then checks a
   * frame.
   */
  private void resets() {
    boolean async = design.rtl().reset() == RtlOptions.Reset.ASYNC;
    for (int n = 0; n < RESETS; n++) {
      driver.pace(0, n % 2 == 0 ? 0 : 240, false, 0);
      frames.dense(1 + random.below((int) Math.min(2L * samples / sensors + 8, 2000)), 75);
      driver.reset(async && n % 3 == 0 ? 0 : 1 + random.below(3), Tap.NONE);
      if (n < budget / 10 / samples || n == RESETS - 1) {
        randomFrames(1);
        driver.drain();
      }
    }
  }

  /**
   * Every word of the port if it is narrow and time allows, else random ones; k to a frame, so that
   * each shows.
   */
  private void portWords() {
    FrontEnd frontEnd = new FrontEnd(design.adc());
    int width = 8 * frontEnd.bytes();
    int perFrame = design.frame().spills() ? samples : events;
    long affordable = Math.max(1, budget / 4 / samples * perFrame);
    boolean all = width <= 16 && 1L << width <= affordable;
    driver.pace(0, 0, false, 0);
    for (long n = 0; n < (all ? 1L << width : Math.min(4096, affordable)); n++) {
      BigInteger word = all ? BigInteger.valueOf(n) : frontEnd.word(random.below(codes.top() + 1));
      for (int flips = all ? 0 : random.below(n % 8 == 0 ? width : 4); flips > 0; flips--) {
        word = word.flipBit(random.below(width));
      }
      driver.word(word);
      if ((n + 1) % perFrame == 0) {
        driver.finishFrame();
      }
    }
    driver.finishFrame();
  }

  /**
   * Moves the controls with every sample, and raises sync at random, in frames and between them.
   */
  private void controls() {
    driver.inStep(true);
    changePace();
    for (long n = Math.max(samples / sensors + 8, Math.min(40L * samples, budget / 20) / sensors);
        n > 0;
        n--) {
      if (n % 64 == 0) {
        changePace();
      }
      boolean sync = random.below(3) == 0;
      for (int m = 0; m < sensors; m++) {
        int code = random.below(samples) < 2 * events ? frames.eventCode() : frames.quietCode();
        int nearby = Math.max(0, Math.abs(code - codes.zero()) - random.below(2));
        driver.controls(
            driver
                .lanes()
                .controls(values -> random.below(2) == 0 ? nearby % values : random.below(values)),
            sync);
        driver.code(code);
      }
    }
    driver.sync(true);
    driver.finishFrame();
    driver.drain();
    driver.inStep(false);
  }

  /**
   * Outruns a slow sink until the FIFO drops frames, as far as the budget allows, then lets it
   * recover.
   */
  private void overload() {
    driver.overload(true);
    for (int round = 0; round < 8; round++) {
      driver.pace(0, round % 2 == 0 ? 255 : 200, false, round % 4);
      frames.dense(
          Math.min(budget / 40, 4L * (design.rtl().fifoDepth() + 4) * samples) / sensors + 1,
          1 + 200 * events / samples);
      changePace();
      randomFrames(1);
      driver.finishFrame();
    }
    driver.overload(false);
  }

  /**
   * Right after a reset, this starts a moving baseline at the design's own, so that codes stay as
   * they are.
   */
  public void settle() {
    if (design.pulses().tracking() > 0) {
      IntStream.range(0, samples).forEach(i -> driver.shared(codes.zero()));
    }
  }

  private void pulses() {
    for (int round = 0; round < 4; round++) {
      changePace();
      new PulseTrains(
              design.intake().multiplexed() ? this::toAllChannels : driver::code, design, random)
          .play(Math.min(budget / 40 / design.columns(), 50_000));
    }
    driver.finishFrame();
    driver.drain();
    driver.reset(1, Tap.NONE);
  }
}
