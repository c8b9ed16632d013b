package squats.cli;

import java.io.PrintStream;
import squats.util.Names;
import squats.util.Progress;

/** One line on standard error that shows how far the work is. It is drawn only on a terminal. */
final class ProgressBar implements Progress {
  private static final long REDRAW_NANOS = 100_000_000;

  private static final int BAR = 30;

  private final boolean interactive;

  private long drawnAt = System.nanoTime();

  private boolean drawn;

  private final PrintStream err;

  ProgressBar(PrintStream err, boolean interactive) {
    this.err = err;
    this.interactive = interactive;
  }

  @Override
  public void update(String step, long done, long total) {
    if (interactive) {
      draw(step, done, total);
    }
  }

  private synchronized void draw(String step, long done, long total) {
    if (System.nanoTime() - drawnAt < REDRAW_NANOS) {
      return;
    }
    int filled = total > 0 ? (int) Math.min(BAR, BAR * done / total) : 0;
    String amount =
        total > 0
            ? Names.format(
                "[%s%s] %d%%", "#".repeat(filled), " ".repeat(BAR - filled), 100 * done / total)
            : done > 0 ? Names.format("%,d", done) : "...";
    err.print("\r" + step + " " + amount + "\033[K");
    drawnAt = System.nanoTime();
    drawn = true;
  }

  synchronized void clear() {
    if (drawn) {
      err.print("\r\033[K");
    }
    drawn = false;
  }
}
