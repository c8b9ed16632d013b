package squats.model.encode;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * How full a {@link LaneQueue} would be if a beat came in every clock. It steps with the beats, as
 * its twin in the hardware does, so what is lost depends on the samples alone.
 */
final class Backlog {
  private final Deque<Integer> stored = new ArrayDeque<>();
  private final int limit;
  private int arriving;
  private int head;
  private int left;
  private int level;
  private boolean crowded;

  Backlog(int limit) {
    this.limit = limit;
  }

  boolean crowded() {
    return crowded;
  }

  /** Takes a beat whose entry takes so many clocks; 0 if it has none. */
  void step(int work) {
    crowded = level >= limit;
    boolean pops = head > 0 && left == 0;
    left = pops ? head - 1 : Math.max(0, left - 1);
    if (pops || head == 0) {
      head = stored.isEmpty() ? 0 : stored.remove();
    }
    if (arriving > 0) {
      stored.add(arriving);
    }
    level += Integer.signum(arriving) - (pops ? 1 : 0);
    arriving = work;
  }
}
