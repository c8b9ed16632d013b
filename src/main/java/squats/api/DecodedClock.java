package squats.api;

import java.util.List;

/**
 * What an array's wires say of one clock.
 *
 * @param number the clock's
 * @param status spelled as in the events CSV. With {@code dropped}, this clock was lost, and so was
 *     any busy one up to the next
 * @param certain the channels that were hit beyond doubt, rising
 * @param possible the further ones that may have been hit, rising
 */
public record DecodedClock(
    long number, String status, List<Integer> certain, List<Integer> possible) {
  /** Copies the lists. */
  public DecodedClock {
    certain = List.copyOf(certain);
    possible = List.copyOf(possible);
  }
}
