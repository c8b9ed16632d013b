package squats.model.decode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import squats.model.codebook.Events;

/**
 * What a frame, or one register of it, decodes to.
 *
 * @param events sorted, and packed as in {@code Events}
 */
public record Decoded(Status status, long[] events) {
  /** The parts of one frame together: all their events, under the worst of their statuses. */
  static Decoded join(List<Decoded> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Status status = Status.UNIQUE;
    long[] events = new long[parts.stream().mapToInt(part -> part.events.length).sum()];
    int size = 0;
    for (Decoded part : parts) {
      status = status.worst(part.status);
      System.arraycopy(part.events, 0, events, size, part.events.length);
      size += part.events.length;
    }
    Arrays.sort(events);
    return onePerSlot(status, events);
  }

  /** A sample has one value, so of sorted events that claim the same one, only the first stays. */
  static Decoded onePerSlot(Status status, long[] events) {
    int kept = 0;
    for (long event : events) {
      if (kept == 0 || ((events[kept - 1] ^ event) & Events.SLOT_MASK) != 0) {
        events[kept++] = event;
      }
    }
    return new Decoded(status, Arrays.copyOf(events, kept));
  }

  Decoded with(Status other) {
    return new Decoded(other, events);
  }

  Decoded delayed(int samples) {
    return samples == 0
        ? this
        : new Decoded(status, LongStream.of(events).map(e -> Events.delayed(e, samples)).toArray());
  }
}
