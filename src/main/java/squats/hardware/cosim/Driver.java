package squats.hardware.cosim;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The commands of a testbench. Inputs gather in a chunk, which goes out before any other command.
 */
public final class Driver {
  private static final int CHUNK_BYTES = 1 << 15;

  /**
   * How fast the sources and the sink are.
   *
   * @param idle in how many clocks of 256 a source has nothing
   * @param stall in how many the sink is not ready
   * @param waitsForValid whether the sink raises {@code tready} only after it has seen {@code
   *     tvalid}
   * @param ratio for two clocks: 0 runs both alike, 1 slows the output's, 2 the input's, 3 runs
   *     them at random
   */
  public record TimeSteps(int idle, int stall, boolean waitsForValid, int ratio) {}

  private final Pipes pipes;
  private final Scoreboard<?> scoreboard;
  private final int instantBytes;
  private final int linkBytes;
  private final byte[] chunk;
  private int filled;
  private long instants;
  private LongConsumer listener = sent -> {};

  Driver(Pipes pipes, Bench bench) {
    this.pipes = pipes;
    scoreboard = bench.scoreboard();
    instantBytes = bench.harness().lanes() * bench.harness().lane().bytes();
    linkBytes = bench.harness().linkBytes();
    chunk = new byte[Math.max(1, CHUNK_BYTES / instantBytes) * instantBytes];
  }

  /** The next inputs are put here, from {@link #at} on. It has room for the rest of the instant. */
  public byte[] chunk() {
    return chunk;
  }

  public int at() {
    return filled;
  }

  /** Sends the bytes that were put. What they cause must be expected already. */
  public void advance(int bytes) {
    filled += bytes;
    if (filled == chunk.length) {
      flush();
    }
  }

  /** Sends all lanes' inputs for one clock. */
  public void instant(byte[] inputs) {
    System.arraycopy(inputs, 0, chunk, filled, instantBytes);
    advance(instantBytes);
  }

  /** Tells the listener, now and then, how many instants have been sent in all. */
  public void onProgress(LongConsumer newListener) {
    listener = newListener;
  }

  /** For later inputs. If {@code inStep}, no lane is ahead of another. */
  public void pace(TimeSteps pace, boolean inStep) {
    int flags = (pace.waitsForValid() ? 1 : 0) | pace.ratio() << 1 | (inStep ? 8 : 0);
    command('P', pace.idle() | pace.stall() << 8 | flags << 16);
  }

  /** Sets the harness's {@code links} at once. */
  public void links(byte[] states) {
    flush();
    pipes.send('L', 0, Arrays.copyOf(states, linkBytes), linkBytes);
  }

  /** Waits for all beats that are due. */
  public void drain() {
    scoreboard.expectMark(Tap.NONE);
    command('D', 0);
  }

  /** Lets so many clocks pass without an input. */
  public void idle(int clocks) {
    command('I', clocks);
  }

  /** Resets at once, for some clocks or for none, and hands what the RTL sends later to the tap. */
  public void reset(int clocks, Tap tap) {
    scoreboard.expectMark(tap);
    command('R', clocks);
  }

  private void command(char letter, int argument) {
    flush();
    pipes.send(letter, argument, chunk, 0);
  }

  private void flush() {
    if (filled % instantBytes != 0) {
      throw new IllegalStateException("a command in the middle of an instant");
    }
    if (filled > 0) {
      pipes.send('S', filled / instantBytes, chunk, filled);
      instants += filled / instantBytes;
      listener.accept(instants);
    }
    filled = 0;
  }
}
