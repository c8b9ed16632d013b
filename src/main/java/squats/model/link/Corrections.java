package squats.model.link;

import squats.util.Names;

/**
 * What the check bits of some packets have corrected.
 *
 * @param packets those that arrived valid or were corrected
 * @param most the flipped bits of the worst of them
 */
public record Corrections(long packets, long bits, int most) {
  public static final Corrections NONE = new Corrections(0, 0, 0);

  /** With one more packet. */
  public Corrections plus(int corrected) {
    return new Corrections(packets + 1, bits + corrected, Math.max(most, corrected));
  }

  public Corrections plus(Corrections other) {
    return new Corrections(packets + other.packets, bits + other.bits, Math.max(most, other.most));
  }

  /** A line for people. */
  public String sentence() {
    return Names.format(
        "corrected %,d flipped bit(s) in %,d packet(s), at most %d in one", bits, packets, most);
  }
}
