package squats.hardware.cosim;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import squats.hardware.rtl.ArrayCore;
import squats.model.array.BusyClock;
import squats.util.Bits;

/**
 * Gives each clock's hits to the model and to the testbench alike. The output is emptied before it
 * can fill, and any loss is a failure, except under overload.
 */
final class ArrayDriver {
  private final ArrayCore core;
  private final Pipes pipes;
  private final ArrayScoreboard scoreboard;
  private final int laneBytes;
  private final byte[] chunk;
  private int filled;
  private boolean overload;

  /** Whether the output keeps up with a register in every clock. */
  private boolean keepsUp;

  /** The registers that may still come before the output must be emptied. */
  private int room;

  ArrayDriver(ArrayCore core, Pipes pipes, ArrayScoreboard scoreboard) {
    this.core = core;
    this.pipes = pipes;
    this.scoreboard = scoreboard;
    laneBytes = Harness.of(core).laneBytes();
    chunk = new byte[Harness.of(core).chunkBytes()];
  }

  /** Puts a clock's inputs as the harness takes them, with ones in the padding. */
  static void lane(ArrayCore core, long number, int[] hits, int[] mask, byte[] into, int at) {
    int numberAt = at + core.inputBits() / 8;
    int maskAt = numberAt + core.clockBits() / 8;
    Arrays.fill(
        into, at, core.design().maskPort() ? maskAt + core.inputBits() / 8 : maskAt, (byte) 0);
    IntStream.concat(IntStream.of(hits), IntStream.range(core.channels(), core.inputBits()))
        .forEach(channel -> into[at + channel / 8] |= (byte) (1 << (channel % 8)));
    for (int n = 0; numberAt + n < maskAt; n++) {
      into[numberAt + n] = (byte) (number >> (8 * n));
    }
    for (int channel : mask) {
      into[maskAt + channel / 8] |= (byte) (1 << (channel % 8));
    }
  }

  /** The model's wires for these hits under a mask. Both are rising. */
  static long[] wires(ArrayCore core, int[] hits, int[] mask) {
    return core.model()
        .encode(
            mask.length == 0
                ? hits
                : IntStream.of(hits).filter(hit -> Arrays.binarySearch(mask, hit) < 0).toArray());
  }

  /** Sends a clock; the mask must be empty unless there is that port. */
  void clock(long number, int[] hits, int[] mask) {
    long[] wires = wires(core, hits, mask);
    if (Bits.count(wires) > 0) {
      if (room == 0) {
        drain();
      }
      scoreboard.expect(new BusyClock(number, wires, false), overload);
      room -= overload || keepsUp ? 0 : 1;
    }
    lane(core, number, hits, mask, chunk, filled);
    filled += laneBytes;
    if (filled == chunk.length) {
      flush();
    }
  }

  /** As {@link Driver#pace}; and whether registers may be lost from now on. */
  void pace(int idle, int stall, boolean waitsForValid, int ratio, boolean mayLose) {
    drain();
    command('P', Pipes.pace(idle, stall, waitsForValid, ratio));
    overload = mayLose;
    keepsUp =
        stall == 0 && !waitsForValid && core.output().beats() == 1 && !core.options().twoClocks();
  }

  /** Waits for all beats that are due. */
  void drain() {
    scoreboard.expectMark(register -> {});
    command('D', 0);
    room = Math.max(1, core.options().fifoDepth());
  }

  /**
   * Resets at once, and hands the RTL's later registers to the recorder. Two clocks then finish
   * their handshake.
   */
  void reset(int clocks, Consumer<BusyClock> recorder) {
    scoreboard.expectMark(recorder);
    command('R', clocks);
    drain();
  }

  private void command(char letter, int argument) {
    flush();
    pipes.send(letter, argument, chunk, 0);
  }

  private void flush() {
    if (filled > 0) {
      pipes.send('S', filled / laneBytes, chunk, filled);
    }
    filled = 0;
  }
}
