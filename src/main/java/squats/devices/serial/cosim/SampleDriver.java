package squats.devices.serial.cosim;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import squats.devices.serial.core.Core;
import squats.hardware.cosim.Driver;
import squats.hardware.cosim.Harness;
import squats.hardware.cosim.StreamScoreboard;
import squats.hardware.cosim.Tap;
import squats.model.design.Adc;
import squats.model.design.Intake;
import squats.model.encode.LaneQueue;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.link.Outages;
import squats.model.link.Sensors;
import squats.model.stage.Levels;

/**
 * Gives each sample to the model and to the testbench alike. Several sensors take turns, an instant
 * at a time. A FIFO is emptied before it can fill, and any drop is a failure, except under
 * overload.
 */
public final class SampleDriver {

  private final Model model;
  private final Core core;
  private final Driver driver;
  private final StreamScoreboard scoreboard;
  private final SamplePorts lanes;
  private final int bytes;
  private final boolean controlled;
  private final boolean readySink;
  private final boolean timed;
  private final Intake intake;
  private final List<Adc> converters;
  private long drainedWork;
  private final SensorInput[] encoders;
  private Sensors sensors;
  private BitSet down = new BitSet();
  private BitSet paused = new BitSet();
  private boolean inStep;
  private int[] controls;
  private boolean sync = true;
  private boolean overload;

  /** The registers that may still come before the FIFO must be emptied. */
  private long room;

  private int turn;
  private long samples;
  private long total;
  private long patientUntil;
  private long nextChange = Long.MAX_VALUE;
  private Runnable onChange = () -> {};

  SampleDriver(
      Model model, Driver driver, Harness harness, StreamScoreboard scoreboard, boolean timed) {
    this.model = model;
    this.driver = driver;
    this.scoreboard = scoreboard;
    this.timed = timed;
    core = new Core(model.design());
    readySink = harness.alwaysReady() && !core.output().buffered();
    intake = core.intake();
    converters = core.design().converters();
    lanes = new SamplePorts(core, harness.lane());
    bytes = harness.lane().bytes();
    controlled = lanes.controlled();
    controls = lanes.controls(values -> 0);
    encoders = new SensorInput[core.sensors()];
    sensors = new Sensors(model, timed, this::expect);
    Arrays.setAll(encoders, sensors::input);
  }

  SamplePorts lanes() {
    return lanes;
  }

  /** Sends the word of a faultless converter. */
  public void code(int code) {
    lanes.code(code, driver.chunk(), driver.at());
    sent(code);
  }

  /** The same for a code as the registers hold it, where channels have baselines of their own. */
  void shared(int code) {
    code(
        intake.zerosVary()
            ? converters.get(encoders[0].channel()).swapped(code, core.codes().zero())
            : code);
  }

  /** Sends any word, padding included. */
  public void word(BigInteger word) {
    sent(lanes.word(word, driver.chunk(), driver.at()));
  }

  /** Sets the stages' controls and frame_sync for later samples. */
  void controls(int[] values, boolean newSync) {
    controls = values;
    sync = newSync;
  }

  /** The same with the controls at rest. */
  public void sync(boolean high) {
    controls(lanes.controls(values -> 0), high);
  }

  /** Fills the frame under way with the baseline. */
  public void finishFrame() {
    while (turn != 0 || lanes.waiting() > 0 || encoders[0].missing() > 0) {
      code(encoders[turn].resting());
    }
  }

  /** Ends the frame, and then sends the samples that its last peaks wait for. */
  public void finishRecording() {
    finishFrame();
    for (int left = encoders[0].lag() * encoders.length; left > 0; left--) {
      code(encoders[turn].resting());
    }
  }

  /** The samples sent to each sensor since the last reset. */
  public long samples() {
    return samples / encoders.length / intake.channels();
  }

  /** All samples that the port has taken since then. */
  long taken() {
    return samples - lanes.waiting();
  }

  String fingerprint() {
    return model.fingerprint();
  }

  long events() {
    return sensors.encoder(0).events();
  }

  int lag() {
    return encoders[0].lag();
  }

  Levels written(int channel) {
    return encoders[0].written(channel);
  }

  /** The samples that can follow before a channel starts its part of a frame. */
  int leftInFrame() {
    int missing = encoders[0].missing();
    return missing == 0 || missing > core.frame().samples() - intake.channels()
        ? 0
        : missing - lanes.waiting();
  }

  /** Gives the harness's bus master an order at once. */
  void order(byte[] order) {
    driver.links(order);
  }

  void idle(int clocks) {
    driver.idle(clocks);
  }

  /** Sets the pace of later samples; {@link Driver.Pace} explains it. */
  public void pace(int idle, int stall, boolean waitsForValid, int ratio) {
    driver.pace(
        new Driver.TimeSteps(idle, readySink ? 0 : stall, waitsForValid && !readySink, ratio),
        inStep);
  }

  /**
   * Whether, from the next change of pace on, all sensors take their samples in the same clocks.
   */
  public void inStep(boolean on) {
    inStep = on;
  }

  /** These sensors of a timed network miss the samples that follow, and all others take them. */
  public void pause(BitSet which, int skew) {
    drain();
    paused = which;
    flapLinks(down);
    // A register waits for a silent sensor until the skew is used up.
    patientUntil = total + (skew + 1L) * encoders.length;
  }

  /** Lets a FIFO fill from now on, or ends that; only between frames. */
  public void overload(boolean on) {
    drain();
    overload = on;
  }

  /**
   * Fails and restores links while no register is under way, so that it is certain which ones they
   * carry.
   */
  public void linksDown(BitSet links) {
    boolean before = overload;
    // Failures go first: a relay takes some clocks to learn that it has lost its inputs.
    drain();
    BitSet either = (BitSet) down.clone();
    either.or(links);
    flapLinks(either);
    // The registers that the sink then makes up for come all at once.
    overload(true);
    down = links;
    sensors.linksDown(links);
    flapLinks(links);
    overload(before);
  }

  /** Fails and restores links as the outages say, from the last reset on. */
  public void follow(Outages outages) {
    long perFrame = (long) core.frame().samples() * encoders.length;
    onChange =
        () -> {
          long frame = samples / perFrame;
          nextChange = Math.min(outages.nextChange(frame), Long.MAX_VALUE / perFrame) * perFrame;
          linksDown(outages.down(frame));
        };
    onChange.run();
  }

  /**
   * Fails and restores links at once. The model is not told, so every sensor must keep the same
   * path.
   */
  public void flapLinks(BitSet links) {

    BitSet bits = (BitSet) links.clone();
    paused.stream().forEach(sensor -> bits.set(core.topology().links().size() + sensor));
    driver.links(bits.toByteArray());
  }

  /** Waits for all beats that are due. */
  public void drain() {
    while (!encoders[0].settled()) {
      code(encoders[0].resting());
      finishFrame();
    }
    await();
  }

  /** A queue of lanes may work for long without a beat. */
  void await() {
    long work = encoders[0].work();
    if (intake.parallel()) {
      LaneQueue queue = core.lanes().queue();
      driver.idle(
          (int) Math.min(work - drainedWork, (long) queue.mostWork() << queue.addressBits())
              * (core.options().twoClocks() ? 4 : 1));
    }
    drainedWork = work;
    driver.drain();
    emptied();
  }

  /**
   * Resets at once, for some clocks or for none, and hands the RTL's later registers to the tap.
   */
  public void reset(int clocks, Tap tap) {
    driver.reset(clocks, tap);
    sensors = new Sensors(model, timed, this::expect);
    sensors.linksDown(down);
    Arrays.setAll(encoders, sensors::input);
    samples = 0;
    emptied();
    drainedWork = 0;
    lanes.restart();
  }

  private void expect(Register register) {
    scoreboard.expect(
        new StreamScoreboard.Due(
            lanes.stamped(register), (overload || room < 0) && core.output().buffered()));
    room -= overload ? 0 : 1;
  }

  /** One instant can complete two registers: a spill, and the frame's last. */
  private void emptied() {
    room = core.output().buffered() ? core.options().fifoDepth() - 1 : Long.MAX_VALUE;
  }

  private void sent(int code) {
    if (paused.get(turn)) {
      sensors.misses(turn);
    }
    samples++;
    if (!controlled) {
      encoders[turn].code(code);
    } else if (!lanes.controls(code, controls, sync, encoders[turn], driver.chunk(), driver.at())) {
      return;
    }
    turn = turn + 1 == encoders.length ? 0 : turn + 1;
    total++;
    driver.advance(bytes);
    if (room <= 0 && turn == 0 && total >= patientUntil && encoders[0].settled()) {
      await();
    }
    if (samples == nextChange) {
      onChange.run();
    }
  }
}
