package squats.io.safe;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Something to undo when its work ends, or earlier if the program is interrupted. */
public final class Cleanup implements AutoCloseable {
  private static final Deque<Cleanup> PENDING = new ArrayDeque<>();
  private static boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::runAll, "cleanup"));
  }

  private final Runnable undo;

  private Cleanup(Runnable undo) {
    this.undo = undo;
  }

  /** A step that may fail on a file. */
  public interface Step<T> {
    T run() throws IOException;
  }

  /** Registers an undo step; the newest runs first. */
  public static synchronized Cleanup of(Runnable undo) {
    Cleanup cleanup = new Cleanup(undo);
    PENDING.push(cleanup);
    return cleanup;
  }

  /** Runs a short step that an interruption waits for, and that never starts after one. */
  public static synchronized <T> T uninterrupted(Step<T> step) throws IOException {
    if (stopping) {
      throw new IOException("interrupted");
    }
    return step.run();
  }

  /** Whether the program is being interrupted, which explains any failure that follows. */
  public static synchronized boolean stopping() {
    return stopping;
  }

  @Override
  public void close() {
    synchronized (Cleanup.class) {
      if (PENDING.remove(this)) {
        undo.run();
      }
    }
  }

  private static synchronized void runAll() {
    stopping = true;
    while (!PENDING.isEmpty()) {
      PENDING.pop().undo.run();
    }
  }
}
