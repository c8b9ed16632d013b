package squats.cosim;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import squats.adc.FrontEnd;
import squats.encoder.Encoder;
import squats.encoder.Model;
import squats.encoder.Register;
import squats.network.Outages;
import squats.network.Sensors;
import squats.rtl.Core;

/**
 * Gives each sample to the model and to the testbench alike. Several sensors take turns, an instant
 * at a time.
 */
public final class Driver {
  private static final int CHUNK_BYTES = 1 << 15;

  private final Model model;
  private final Link link;
  private final Scoreboard scoreboard;
  private final FrontEnd frontEnd;
  private final int bytes;
  private final byte[] words;
  private final byte[] chunk;
  private final Encoder[] encoders;
  private Sensors sensors;
  private BitSet down = new BitSet();
  private int filled;
  private int turn;
  private long samples;
  private long total;
  private long nextChange = Long.MAX_VALUE;
  private Runnable onChange = () -> {};
  private LongConsumer listener = sent -> {};

  Driver(Model model, Link link, Scoreboard scoreboard) {
    this.model = model;
    this.link = link;
    this.scoreboard = scoreboard;
    frontEnd = new FrontEnd(model.design().adc());
    bytes = frontEnd.bytes();
    words = new byte[(model.design().adc().levels() + 1) * bytes];
    for (int code = 0; code * bytes < words.length; code++) {
      put(frontEnd.word(code), words, code * bytes);
    }
    encoders = new Encoder[model.design().network().sensors()];
    chunk = new byte[CHUNK_BYTES / bytes / encoders.length * bytes * encoders.length];
    sensors = new Sensors(model, scoreboard::expect);
    Arrays.setAll(encoders, sensors::encoder);
  }

  /** Sends the word of a faultless converter. */
  public void code(int code) {
    encoders[turn].code(code);
    for (int i = 0; i < bytes; i++) {
      chunk[filled + i] = words[code * bytes + i];
    }
    sent();
  }

  /** Sends any word, padding included. */
  public void word(BigInteger word) {
    encoders[turn].code(frontEnd.code(word));
    put(word, chunk, filled);
    sent();
  }

  /** Fills the frame under way with the baseline. */
  public void finishFrame() {
    int zero = model.design().adc().zero();
    while (turn != 0 || encoders[0].missing() > 0) {
      code(zero);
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
   */
  public void pace(int idle, int stall, boolean waitsForValid) {
    command('P', idle | stall << 8 | (waitsForValid ? 1 << 16 : 0));
  }

  /**
   * Fails and restores links while no register is under way, so that it is certain which ones they
   * carry.
   */
  public void linksDown(BitSet links) {
    drain();
    flapLinks(links);
    down = links;
    sensors.linksDown(links);
    drain();
  }

  /** Fails and restores links as the outages say, from the last reset on. */
  public void follow(Outages outages) {
    long perFrame = (long) model.design().frame().samples() * encoders.length;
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
    int size = new Harness(new Core(model.design())).linkBytes();
    flush();
    link.send('L', 0, Arrays.copyOf(links.toByteArray(), size), size);
  }

  /** Waits for all beats that are due. */
  public void drain() {
    scoreboard.expectMark(register -> {});
    command('D', 0);
  }

  /**
   * Resets at once, for some clocks or for none, and hands the RTL's later registers to the
   * recorder.
   */
  public void reset(int clocks, Consumer<Register> recorder) {
    scoreboard.expectMark(recorder);
    command('R', clocks);
    sensors = new Sensors(model, scoreboard::expect);
    sensors.linksDown(down);
    Arrays.setAll(encoders, sensors::encoder);
    samples = 0;
  }

  private void sent() {
    samples++;
    turn = turn + 1 == encoders.length ? 0 : turn + 1;
    filled += bytes;
    if (filled == chunk.length) {
      flush();
    }
    if (samples == nextChange) {
      onChange.run();
    }
  }

  private void command(char letter, int argument) {
    flush();
    link.send(letter, argument, chunk, 0);
  }

  private void flush() {
    if (turn != 0) {
      throw new IllegalStateException("a command in the middle of an instant");
    }
    if (filled > 0) {
      link.send('S', filled / bytes / encoders.length, chunk, filled);
    }
    total += filled / bytes;
    listener.accept(total);
    filled = 0;
  }

  private void put(BigInteger word, byte[] into, int at) {
    byte[] bigEndian = word.toByteArray();
    for (int i = 0; i < bytes; i++) {
      into[at + i] = i < bigEndian.length ? bigEndian[bigEndian.length - 1 - i] : 0;
    }
  }
}
