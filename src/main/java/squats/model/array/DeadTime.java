package squats.model.array;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The shortest time for which any channel has been seen to stay low between two hits. */
final class DeadTime {
  /** Nothing is assumed before so many hits have ended. */
  static final int LEAST_HITS = 2000;

  private static final int MOST_CLOCKS = 64;

  private final Map<Integer, Long> falls = new LinkedHashMap<>();
  private long hits;
  private long shortest = MOST_CLOCKS;

  /** A channel that was surely hit is low from this clock on. Clocks come in order. */
  void fell(int channel, long clock) {
    hits++;
    falls.remove(channel);
    falls.put(channel, clock);
    for (Iterator<Long> oldest = falls.values().iterator(); clock - oldest.next() > MOST_CLOCKS; ) {
      oldest.remove();
    }
  }

  /** A channel that was surely hit can have been high from this clock on. */
  void rose(int channel, long clock) {
    shortest = Math.min(shortest, clock - falls.getOrDefault(channel, clock - MOST_CLOCKS));
  }

  /** Whether no channel seems able to fall and rise again within so many clocks. */
  boolean exceeds(long clocks) {
    return hits >= LEAST_HITS && shortest > clocks;
  }
}
