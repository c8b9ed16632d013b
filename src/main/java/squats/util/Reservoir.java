package squats.util;

/** Chooses which items of a stream of unknown length to keep, each with the same chance. */
public final class Reservoir {
  private final SplitMix64 random = new SplitMix64(1);
  private final int size;
  private long seen;

  public Reservoir(int size) {
    this.size = size;
  }

  /** The place in which to keep the next item, or -1 to pass it over. */
  public int place() {
    long place = seen < size ? seen : (random.next() >>> 1) % (seen + 1);
    seen++;
    return place < size ? (int) place : -1;
  }

  /** How many places are taken. */
  public int filled() {
    return (int) Math.min(seen, size);
  }
}
