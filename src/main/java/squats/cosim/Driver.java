package squats.cosim;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import squats.adc.FrontEnd;
import squats.encoder.Encoder;
import squats.encoder.Model;
import squats.encoder.Register;

/** Gives each sample to the model and to the testbench alike. */
public final class Driver {
  private static final int CHUNK_BYTES = 1 << 15;

  private final Model model;
  private final Link link;
  private final Scoreboard scoreboard;
  private final FrontEnd frontEnd;
  private final int bytes;
  private final byte[] words;
  private final byte[] chunk;
  private int filled;
  private Encoder encoder;
  private long samples;
  private long total;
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
    chunk = new byte[CHUNK_BYTES / bytes * bytes];
    encoder = new Encoder(model, 0, scoreboard::expect);
  }

  /** Sends the word of a faultless converter. */
  public void code(int code) {
    encoder.code(code);
    for (int i = 0; i < bytes; i++) {
      chunk[filled + i] = words[code * bytes + i];
    }
    sent();
  }

  /** Sends any word, padding included. */
  public void word(BigInteger word) {
    encoder.code(frontEnd.code(word));
    put(word, chunk, filled);
    sent();
  }

  /** Fills the frame under way with the baseline. */
  public void finishFrame() {
    int zero = model.design().adc().zero();
    for (int left = encoder.missing(); left > 0; left--) {
      code(zero);
    }
  }

  /** Tells the listener, now and then, how many samples have been sent in all. */
  public void onProgress(LongConsumer newListener) {
    listener = newListener;
  }

  /** The samples sent since the last reset. */
  public long samples() {
    return samples;
  }

  /**
   * Sets the pace of later samples.
   *
   * @param idle in how many clocks of 256 the source has nothing
   * @param stall in how many the sink is not ready
   * @param waitsForValid whether the sink raises {@code tready} only after it has seen {@code
   *     tvalid}
   */
  public void pace(int idle, int stall, boolean waitsForValid) {
    command('P', idle | stall << 8 | (waitsForValid ? 1 << 16 : 0));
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
    encoder = new Encoder(model, 0, scoreboard::expect);
    samples = 0;
  }

  private void sent() {
    samples++;
    filled += bytes;
    if (filled == chunk.length) {
      flush();
    }
  }

  private void command(char letter, int argument) {
    flush();
    link.send(letter, argument, chunk, 0);
  }

  private void flush() {
    if (filled > 0) {
      link.send('S', filled / bytes, chunk, filled);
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
