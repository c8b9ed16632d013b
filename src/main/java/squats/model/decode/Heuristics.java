package squats.model.decode;

import java.util.Arrays;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import squats.model.codebook.Events;
import squats.model.codebook.Survivors;
import squats.util.Bits;
import squats.util.SplitMix64;

/** Quick choices among the survivors, with no promise. Each takes at most one event a slot. */
final class Heuristics {
  private Heuristics() {}

  /** The paper's Algorithm 1: every survivor, and a random one where a slot has several. */
  static long[] coma(Survivors survivors, SplitMix64 random) {
    long[] events = survivors.sorted();
    int kept = 0;
    int first = 0;
    for (int i = 1; i <= events.length; i++) {
      if (i == events.length || ((events[i] ^ events[first]) & Events.SLOT_MASK) != 0) {
        events[kept++] = events[first + random.below(i - first)];
        first = i;
      }
    }
    return Arrays.copyOf(events, kept);
  }

  /**
   * The definite defectives, which alone set some bit; then, if {@code sequential}, whichever
   * survivor explains the most bits still open, until none helps.
   */
  static long[] explain(long[] register, Survivors survivors, boolean sequential) {
    long[] open = register.clone();
    long[] lone = survivors.complete() ? survivors.privateBits() : new long[register.length];
    Map<Long, Long> bySlot = new TreeMap<>();
    for (int n = 0; n < survivors.size(); n++) {
      if (survivors.gain(n, lone) > 0) {
        take(survivors, n, bySlot, open);
      }
    }
    // Gains only fall, so an entry that is still right at the head of the queue is the best.
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int n = 0; sequential && n < survivors.size(); n++) {
      enqueue(queue, survivors.gain(n, open), n);
    }
    while (!queue.isEmpty() && Bits.count(open) > 0) {
      long head = queue.remove();
      int n = (int) head;
      int gain = survivors.gain(n, open);
      if (gain == -(head >> 32)) {
        take(survivors, n, bySlot, open);
      } else {
        enqueue(queue, gain, n);
      }
    }
    return bySlot.values().stream().mapToLong(Long::longValue).toArray();
  }

  private static void enqueue(PriorityQueue<Long> queue, int gain, int n) {
    if (gain > 0) {
      queue.add((long) -gain << 32 | n);
    }
  }

  private static void take(Survivors survivors, int n, Map<Long, Long> bySlot, long[] open) {
    long event = survivors.event(n);
    if (bySlot.putIfAbsent(event & Events.SLOT_MASK, event) == null) {
      survivors.clear(n, open);
    }
  }
}
