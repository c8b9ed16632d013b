package squats.io.results;

import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import squats.io.dump.Place;
import squats.io.safe.Cleanup;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;
import squats.util.Names;
import squats.util.Progress;

/**
 * Sends rows on within moments, and once more if the program is interrupted; always those of whole
 * frames.
 */
final class LiveRows implements Rows {
  private static final long TICK_MILLIS = 40;
  private static final int TICKS_A_RATE = 25;

  private final Rows rows;
  private final Progress progress;
  private final StatusCounts statuses = new StatusCounts();
  private final Timer timer = new Timer("live rows", true);
  private final Cleanup cleanup;
  private @Nullable RuntimeException failure;
  private boolean unsettled = true;
  private boolean stopped;
  private long events;
  private long run;
  private long ticks;
  private long countedAt = System.nanoTime();
  private long countedFrames;

  LiveRows(Rows rows, Progress progress) {
    this.rows = rows;
    this.progress = progress;
    cleanup = Cleanup.of(this::stop);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        },
        0,
        TICK_MILLIS);
  }

  @Override
  public synchronized void write(
      Place place, int channel, int index, int code, double value, Status status, long[] more) {
    rows.write(place, channel, index, code, value, status, more);
    events += code == NONE ? 0 : 1;
    unsettled = true;
  }

  @Override
  public synchronized void frame(Place place, Status status, Runnable frame) {
    if (failure != null) {
      throw failure;
    }
    if (!stopped) {
      frame.run();
    }
    statuses.add(status);
    run = place.run();
  }

  /** A failure waits for the thread that decodes. */
  @Override
  public synchronized void settle() {
    try {
      if (unsettled) {
        rows.settle();
      }
      unsettled = false;
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  @Override
  public void finish() {
    cleanup.close();
    synchronized (this) {
      if (failure != null) {
        throw failure;
      }
    }
  }

  private synchronized void stop() {
    timer.cancel();
    settle();
    stopped = true;
  }

  private synchronized void tick() {
    settle();
    if (!stopped && ++ticks % TICKS_A_RATE == 0) {
      double seconds = (System.nanoTime() - countedAt) / 1e9;
      progress.update(
          statuses.frames() == 0
              ? "waiting for a frame"
              : Names.format(
                  "%,.0f frames/s, %,.0f events/s; %s; %,d reset(s)",
                  (statuses.frames() - countedFrames) / seconds, events / seconds, statuses, run),
          0,
          0);
      countedAt = System.nanoTime();
      countedFrames = statuses.frames();
      events = 0;
    }
  }
}
