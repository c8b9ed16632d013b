package squats.analysis.rivals;

import squats.util.SplitMix64;

/** A link that flips each bit independently. */
public record Wire(double zeroToOne, double oneToZero) {
  public static final Wire CLEAN = new Wire(0, 0);

  /** Sends each bit of a word {@code repeats} times, and returns the likeliest word. */
  int send(int word, int bits, int repeats, SplitMix64 random) {
    if (equals(CLEAN)) {
      return word;
    }
    int received = 0;
    for (int bit = 0; bit < bits; bit++) {
      boolean sent = (word >> bit & 1) == 1;
      double evidence = 0;
      for (int copy = 0; copy < repeats; copy++) {
        boolean seen = sent != (random.unit() < (sent ? oneToZero : zeroToOne));
        evidence += Math.log(seen ? (1 - oneToZero) / zeroToOne : oneToZero / (1 - zeroToOne));
      }
      received |= (evidence > 0 ? 1 : 0) << bit;
    }
    return received;
  }
}
