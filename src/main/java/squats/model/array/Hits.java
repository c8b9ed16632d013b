package squats.model.array;

import java.util.Arrays;
import java.util.stream.IntStream;
import squats.model.decode.Status;

/**
 * What the wires of one clock say.
 *
 * @param channels the channels that are listed, rising
 * @param certain for each of them, whether it alone explains some wire
 * @param unexplained the high wires that no possible channel is on
 */
public record Hits(Status status, int[] channels, boolean[] certain, int[] unexplained) {
  public static final Hits DROPPED =
      new Hits(Status.DROPPED, new int[0], new boolean[0], new int[0]);

  public int certainCount() {
    int count = 0;
    for (boolean sure : certain) {
      count += sure ? 1 : 0;
    }
    return count;
  }

  /** Only the certain channels, with another status. */
  Hits onlyCertain(Status other) {
    int[] sure =
        IntStream.range(0, channels.length).filter(n -> certain[n]).map(n -> channels[n]).toArray();
    boolean[] all = new boolean[sure.length];
    Arrays.fill(all, true);
    return new Hits(other, sure, all, unexplained);
  }
}
