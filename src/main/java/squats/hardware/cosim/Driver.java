package squats.hardware.cosim;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import squats.hardware.rtl.Core;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.link.Outages;
import squats.model.link.Sensors;

/**
 * Gives each sample to the model and to the testbench alike. Several sensors take turns, an instant
 * at a time. A FIFO is emptied before it can fill, and any drop is a failure, except under
 * overload.
 */
public final class Driver {

  private final Model model;
  private final Core core;
  private final Pipes pipes;
  private final Scoreboard scoreboard;
  private final Lanes lanes;
  private final int bytes;
  private final boolean controlled;
  private final boolean readySink;
  private final byte[] chunk;
  private final SensorInput[] encoders;
  private Sensors sensors;
  private BitSet down = new BitSet();
  private BitSet paused = new BitSet();
  private boolean inStep;
  private int threshold;
  private boolean sync = true;
  private boolean overload;

  /** The registers that may still come before the FIFO must be emptied. */
  private long room;

  private int filled;
  private int turn;
  private long samples;
  private long total;
  private long patientUntil;
  private long nextChange = Long.MAX_VALUE;
  private Runnable onChange = () -> {};
  private LongConsumer listener = sent -> {};

  Driver(Model model, Pipes pipes, Scoreboard scoreboard, boolean readySink) {
    this.readySink = readySink;
    this.model = model;
    this.pipes = pipes;
    this.scoreboard = scoreboard;
    core = new Core(model.design());
    lanes = new Lanes(model.design());
    bytes = Lanes.bytes(core);
    controlled = Lanes.hasControls(core.options());
    encoders = new SensorInput[core.sensors()];
    chunk = new byte[Harness.of(core).chunkBytes()];
    sensors = new Sensors(model, this::expect);
    Arrays.setAll(encoders, sensors::input);
  }

  /** Sends the word of a faultless converter. */
  public void code(int code) {
    lanes.code(code, chunk, filled);
    sent(code);
  }

  /** Sends any word, padding included. */
  public void word(BigInteger word) {
    sent(lanes.word(word, chunk, filled));
  }

  /** Sets the optional ports for later samples. */
  public void controls(int newThreshold, boolean newSync) {
    threshold = newThreshold;
    sync = newSync;
  }

  /** Fills the frame under way with the baseline. */
  public void finishFrame() {
    while (turn != 0 || encoders[0].missing() > 0) {
      code(encoders[turn].resting());
    }
  }

  /** Ends the frame, and then sends the samples that its last peaks wait for. */
  public void finishRecording() {
    finishFrame();
    for (int left = model.design().pulses().window() * encoders.length; left > 0; left--) {
      code(encoders[turn].resting());
    }
  }

  /** Tells the listener, now and then, how many samples have been sent in all. */
  public void onProgress(LongConsumer newListener) {
    listener = newListener;
  }

  /** The samples sent to each sensor since the last reset. */
  public long samples() {
    return samples / encoders.length;
  }

  /**
   * Sets the pace of later samples.
   *
   * @param idle in how many clocks of 256 a source has nothing
   * @param stall in how many the sink is not ready
   * @param waitsForValid whether the sink raises {@code tready} only after it has seen {@code
   *     tvalid}
   * @param ratio for two clocks: 0 runs both alike, 1 slows the output's, 2 the input's, 3 runs
   *     them at random
   */
  public void pace(int idle, int stall, boolean waitsForValid, int ratio) {
    command(
        'P',
        Pipes.pace(idle, readySink ? 0 : stall, waitsForValid && !readySink, ratio)
            | (inStep ? Pipes.IN_STEP : 0));
  }

  /**
   * Whether, from the next change of pace on, all sensors take their samples in the same clocks.
   */
  void inStep(boolean on) {
    inStep = on;
  }

  /** These sensors of a timed network miss the samples that follow, and all others take them. */
  void pause(BitSet which) {
    drain();
    paused = which;
    flapLinks(down);
    // A register waits for a silent sensor until the skew is used up.
    patientUntil = total + (model.design().skew() + 1L) * encoders.length;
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
    int size = Harness.of(core).linkBytes();
    flush();
    BitSet bits = (BitSet) links.clone();
    paused.stream().forEach(sensor -> bits.set(core.topology().links().size() + sensor));
    pipes.send('L', 0, Arrays.copyOf(bits.toByteArray(), size), size);
  }

  /** Waits for all beats that are due. */
  public void drain() {
    scoreboard.expectMark(register -> {});
    command('D', 0);
    emptied();
  }

  /**
   * Resets at once, for some clocks or for none, and hands the RTL's later registers to the
   * recorder.
   */
  public void reset(int clocks, Consumer<Register> recorder) {
    scoreboard.expectMark(recorder);
    command('R', clocks);
    sensors = new Sensors(model, this::expect);
    sensors.linksDown(down);
    Arrays.setAll(encoders, sensors::input);
    samples = 0;
    emptied();
  }

  private void expect(Register register) {
    scoreboard.expect(register, overload && core.output().buffered());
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
    if (controlled) {
      lanes.controls(code, threshold, sync, encoders[turn], chunk, filled);
    } else {
      encoders[turn].code(code);
    }
    samples++;
    turn = turn + 1 == encoders.length ? 0 : turn + 1;
    filled += bytes;
    if (filled == chunk.length) {
      flush();
    }
    if (room <= 0 && turn == 0 && total + filled / bytes >= patientUntil) {
      drain();
    }
    if (samples == nextChange) {
      onChange.run();
    }
  }

  private void command(char letter, int argument) {
    flush();
    pipes.send(letter, argument, chunk, 0);
  }

  private void flush() {
    if (turn != 0) {
      throw new IllegalStateException("a command in the middle of an instant");
    }
    if (filled > 0) {
      pipes.send('S', filled / bytes / encoders.length, chunk, filled);
    }
    total += filled / bytes;
    listener.accept(total);
    filled = 0;
  }
}
