package squats.hardware.cosim;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import squats.error.ToolException;
import squats.hardware.tools.Child;

/**
 * The two pipes to a running testbench: commands go out, and reports come back on a thread of their
 * own.
 */
final class Pipes implements AutoCloseable {
  /** The testbench reports at least this often while its clock runs. */
  private static final Duration SILENCE_LIMIT = Duration.ofMinutes(5);

  /** Unwinds the stimulus once the testbench has stopped listening. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Child child;
  private final Scoreboard<?> scoreboard;
  private final boolean stopAtFailure;
  private final OutputStream commands;
  private final Thread reader = new Thread(this::read, "cosim reports");
  private final Thread watchdog = new Thread(this::watch, "cosim watchdog");
  private volatile long lastHeard = System.nanoTime();
  private volatile @Nullable RuntimeException trouble;

  /**
   * A testbench that writes a waveform is not stopped at a failure: it ends by itself, with the
   * file whole.
   */
  Pipes(Child child, Scoreboard<?> scoreboard, boolean stopAtFailure) {
    this.stopAtFailure = stopAtFailure;
    this.child = child;
    this.scoreboard = scoreboard;
    commands = new BufferedOutputStream(child.input(), 1 << 16);
    for (Thread thread : List.of(reader, watchdog)) {
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Sends a command and the first bytes of its payload. */
  void send(char command, int argument, byte[] payload, int length) {
    try {
      commands.write(
          ByteBuffer.allocate(5)
              .order(ByteOrder.LITTLE_ENDIAN)
              .put((byte) command)
              .putInt(argument)
              .array());
      commands.write(payload, 0, length);
      lastHeard = System.nanoTime();
    } catch (IOException e) {
      throw new Stopped();
    }
  }

  /** Ends the input, waits for the last report, and returns the testbench's exit status. */
  int finish() {
    IOUtils.closeQuietly(commands);
    IOUtils.closeQuietly(child.input());
    try {
      reader.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ToolException("the simulation was interrupted");
    }
    RuntimeException failure = trouble;
    if (failure != null) {
      throw failure;
    }
    return child.await(SILENCE_LIMIT);
  }

  @Override
  public void close() {
    watchdog.interrupt();
    child.close();
  }

  private void read() {
    try (BufferedReader reports =
        new BufferedReader(new InputStreamReader(child.output(), UTF_8), 1 << 16)) {
      for (String line = reports.readLine(); line != null; line = reports.readLine()) {
        lastHeard = System.nanoTime();
        if (!scoreboard.failed()) {
          scoreboard.report(line);
        }
        if (scoreboard.failed() && stopAtFailure) {
          child.close();
          return;
        }
      }
    } catch (IOException | NumberFormatException | IndexOutOfBoundsException e) {
      stop(new ToolException("the simulator's output broke off: " + e.getMessage()));
    } catch (RuntimeException e) {
      stop(e);
    }
  }

  private void watch() {
    try {
      while (System.nanoTime() - lastHeard < SILENCE_LIMIT.toNanos()) {
        Thread.sleep(1000);
      }
      stop(
          new ToolException(
              "the simulator was silent for "
                  + SILENCE_LIMIT.toMinutes()
                  + " minutes and was stopped"));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void stop(RuntimeException reason) {
    if (trouble == null) {
      trouble = reason;
    }
    child.close();
  }
}
