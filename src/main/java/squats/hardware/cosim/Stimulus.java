package squats.hardware.cosim;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.stream.IntStream;
import squats.model.adc.FrontEnd;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.RtlOptions;
import squats.model.design.Topology;
import squats.util.SplitMix64;

/**
 * The seeded test patterns: corner cases, resets, port words, every codeword, and random frames.
 */
public final class Stimulus {
  private static final int RESETS = 12;
  private static final int[] CHANCES = {0, 0, 16, 128, 224};

  private final Driver driver;
  private final Design design;
  private final Frames frames;
  private final EventCodes codes;
  private final SplitMix64 random;
  private final int sensors;

  /** A frame's samples of all sensors, in the order in which the driver takes them. */
  private final int samples;

  private final int events;
  private final long budget;

  Stimulus(Driver driver, Design design, long seed, long budget) {
    this.driver = driver;
    this.design = design;
    this.budget = budget;
    codes = design.adc().eventCodes();
    random = new SplitMix64(seed);
    frames = new Frames(driver::code, design, random, budget);
    sensors = design.network().sensors();
    samples = sensors * design.frame().samples();
    events = design.frame().events();
  }

  public Driver driver() {
    return driver;
  }

  long wordsAlone() {
    return frames.wordsAlone();
  }

  /** Each codeword alone in a frame: all of them, or as many as the budget allows. */
  public void codewords(boolean all) {
    driver.pace(0, 32, false, 0);
    frames.codewords(all);
  }

  public void alone(long event) {
    frames.alone(event);
  }

  public long defaultFrames() {
    return frames.defaultFrames();
  }

  /** Random frames, each at a pace of its own. */
  public void randomFrames(long count) {
    frames.random(count, this::changePace);
  }

  /**
   * The corner cases at full rate and at odd paces, resets in mid-frame, and odd words on the port.
   */
  public void stress() {
    driver.pace(0, 0, false, 0);
    frames.corners(() -> {});
    for (long pass = Math.min(4, budget / 40 / samples); pass > 0; pass--) {
      frames.corners(this::changePace);
    }
    portWords();
    driver.drain();
    if (Lanes.hasControls(design.rtl())) {
      controls();
    }
    if (design.rtl().fifoDepth() > 0) {
      overload();
    }
    resets();
    if (sensors > 1) {
      outages();
    }
    // A paused sensor's pulse stages stand still, and the model's would not.
    if (design.timed() && !design.pulses().any()) {
      pauses();
    }
    if (design.pulses().any()) {
      pulses();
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
      driver.reset(async && n % 3 == 0 ? 0 : 1 + random.below(3), register -> {});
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
   * First fails random links, at times all, between frames. Then keeps one path for each sensor and
   * flaps all other links at any moment, which must change nothing.
   */
  private void outages() {
    Topology topology = design.network().topology();
    int links = topology.links().size();
    long rounds = Math.max(3, Math.min(60, budget / 20 / samples));
    for (int n = 0; n < rounds; n++) {
      BitSet down = new BitSet();
      IntStream.of(random.distinct(n % 10 == 1 ? links : random.below(links + 1), links))
          .forEach(down::set);
      driver.linksDown(down);
      randomFrames(1 + random.below(2));
    }
    for (int n = 0; n < rounds; n++) {
      driver.linksDown(new BitSet());
      BitSet kept = new BitSet();
      topology.nodes().stream()
          .map(topology::outOf)
          .filter(out -> !out.isEmpty())
          .forEach(out -> kept.set(out.get(random.below(out.size()))));
      changePace();
      for (int flap = 0; flap < 12; flap++) {
        BitSet down = new BitSet();
        IntStream.of(random.distinct(random.below(links + 1), links))
            .filter(link -> !kept.get(link))
            .forEach(down::set);
        driver.flapLinks(down);
        // Ending just after a frame's end leaves its register on the way.
        frames.dense(
            flap % 3 == 0
                ? design.frame().samples() - driver.samples() % design.frame().samples()
                : 1 + random.below(4),
            1 + 100 * events / samples);
      }
      driver.finishFrame();
    }
    driver.linksDown(new BitSet());
  }

  /**
   * Moves the threshold with every sample, and raises sync at random, in frames and between them.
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
            random.below(2) == 0 ? nearby : random.below(1 << design.adc().codeBits()), sync);
        driver.code(code);
      }
    }
    driver.controls(0, true);
    driver.finishFrame();
    driver.drain();
    driver.inStep(false);
  }

  /**
   * Sensors stop and return anywhere, while one goes on. A pause outlasts the skew and the next
   * frame's first sample; a shorter one costs that frame or not, depending on the pace.
   */
  private void pauses() {
    int length = design.frame().samples();
    driver.inStep(true);
    for (long n = Math.max(2, Math.min(40, budget / 80 / samples)); n > 0; n--) {
      changePace();
      boolean pulses = random.below(2) == 0;
      int start = random.below(3) == 0 ? 0 : random.below(length);
      long end =
          random.below(3) == 0 ? 2L * length : length + design.skew() + 1L + random.below(length);
      BitSet paused = new BitSet();
      IntStream.of(random.distinct(1 + random.below(sensors - 1), sensors)).forEach(paused::set);
      for (long at = 0; at < ((end + length - 1) / length + 1) * length; at++) {
        if (at == start || at == end) {
          driver.pause(at == start ? paused : new BitSet());
        }
        driver.controls(0, !pulses || at % length == 0);
        frames.dense(1, 1 + 100 * events / samples);
      }
    }
    driver.controls(0, true);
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
      IntStream.range(0, samples).forEach(i -> driver.code(codes.zero()));
    }
  }

  private void pulses() {
    for (int round = 0; round < 4; round++) {
      changePace();
      new PulseTrains(driver::code, design, random).play(Math.min(budget / 40 / sensors, 50_000));
    }
    driver.finishFrame();
    driver.drain();
    driver.reset(1, register -> {});
  }
}
