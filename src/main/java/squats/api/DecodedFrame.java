package squats.api;

import java.util.List;

/**
 * One frame as the decoder recovers it.
 *
 * @param number its place in the stream, from 0
 * @param status the decoder's promise, spelled as in the events CSV, such as {@code unique}
 * @param events sorted by sensor and index
 */
public record DecodedFrame(long number, String status, List<Event> events) {
  /** Copies the list. */
  public DecodedFrame {
    events = List.copyOf(events);
  }
}
