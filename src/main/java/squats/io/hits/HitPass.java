package squats.io.hits;

/** One pass over the clocks in which something happens to a channel. */
public interface HitPass {
  /** Moves to the next such clock; false at the end. */
  boolean next();

  long clock();

  /** Those that are hit in this clock, rising, in a new array. */
  int[] channels();

  /** How much of this clock had passed at the hit with this place among them. */
  double phase(int place);

  /** If hits last: the channels that are low again in this clock, rising. */
  default int[] falls() {
    return new int[0];
  }
}
