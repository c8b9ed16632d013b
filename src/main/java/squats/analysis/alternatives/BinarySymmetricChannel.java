package squats.analysis.alternatives;

import java.util.BitSet;
import squats.util.SplitMix64;

/** A link that flips each bit independently. */
public record BinarySymmetricChannel(double zeroToOne, double oneToZero) {
  public static final BinarySymmetricChannel CLEAN = new BinarySymmetricChannel(0, 0);

  /** Sends each bit of a word once. */
  int send(int word, int bits, SplitMix64 random) {
    int received = word;
    for (int bit = 0; bit < bits && !equals(CLEAN); bit++) {
      received ^= flips((word >> bit & 1) == 1, random) ? 1 << bit : 0;
    }
    return received;
  }

  /** Sends each bit of a word {@code repeats} times, and returns the likeliest value of each. */
  BitSet send(BitSet word, int bits, int repeats, SplitMix64 random) {
    if (equals(CLEAN)) {
      return word;
    }
    double ofOne = Math.log((1 - oneToZero) / zeroToOne);
    double ofZero = Math.log(oneToZero / (1 - zeroToOne));
    BitSet received = new BitSet(bits);
    for (int bit = 0; bit < bits; bit++) {
      boolean sent = word.get(bit);
      double evidence = 0;
      for (int copy = 0; copy < repeats; copy++) {
        evidence += sent != flips(sent, random) ? ofOne : ofZero;
      }
      received.set(bit, evidence > 0);
    }
    return received;
  }

  private boolean flips(boolean sent, SplitMix64 random) {
    return random.unit() < (sent ? oneToZero : zeroToOne);
  }
}
