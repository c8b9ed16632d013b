package squats.model.array;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import squats.model.decode.Status;

/**
 * What the wires of one clock say.
 *
 * @param channels the channels that are listed, rising
 * @param certain for each of them, whether it was hit beyond doubt
 * @param unexplained the high wires that no possible channel is on
 * @param span the clocks that it speaks of: the duration of a held hit that is certain, and else
 *     those in doubt
 */
public record Hits(Status status, int[] channels, boolean[] certain, int[] unexplained, long span) {
  private static final int[] NONE = {};

  public static final Hits DROPPED = new Hits(Status.DROPPED, NONE, new boolean[0]);

  /** For one clock. */
  public Hits(Status status, int[] channels, boolean[] certain, int[] unexplained) {
    this(status, channels, certain, unexplained, 1);
  }

  /** With every wire explained. */
  public Hits(Status status, int[] channels, boolean[] certain) {
    this(status, channels, certain, NONE);
  }

  /**
   * With the status that follows. Of more channels than {@code most}, only the certain ones are
   * listed.
   */
  static Hits of(int[] channels, boolean[] certain, int most) {
    Hits hits = new Hits(Status.UNIQUE, channels, certain);
    if (hits.certainCount() == channels.length) {
      return hits;
    }
    return channels.length > most ? hits.onlyCertain(Status.GAVE_UP) : hits.with(Status.AMBIGUOUS);
  }

  /** One held hit, which is certain unless its status is doubtful. */
  static Hits held(int channel, Status status, long span) {
    return new Hits(status, new int[] {channel}, new boolean[] {!status.doubtful()}, NONE, span);
  }

  /** Clocks whose hits cannot be listed. */
  static Hits unknown(Status status, int[] unexplained, long span) {
    return new Hits(status, NONE, new boolean[0], unexplained, span);
  }

  /** None is certain. */
  static Hits inconsistent(int[] channels, long[] unexplained, int most) {
    int[] listed = channels.length > most ? NONE : channels;
    return new Hits(
        Status.INCONSISTENT,
        listed,
        new boolean[listed.length],
        BitSet.valueOf(unexplained).stream().toArray());
  }

  Hits with(Status other) {
    return new Hits(other, channels, certain, unexplained);
  }

  /** Whether its status promises that no hit is left out. */
  public boolean complete() {
    return status == Status.UNIQUE || status == Status.AMBIGUOUS;
  }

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
