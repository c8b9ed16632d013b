package squats.model.link;

import squats.util.Names;

/**
 * What the seals of some packets have mended.
 *
 * @param packets those that arrived sound or were mended
 * @param most the flipped bits of the worst of them
 */
public record Repairs(long packets, long bits, int most) {
  public static final Repairs NONE = new Repairs(0, 0, 0);

  /** With one more packet. */
  public Repairs plus(int mended) {
    return new Repairs(packets + 1, bits + mended, Math.max(most, mended));
  }

  public Repairs plus(Repairs other) {
    return new Repairs(packets + other.packets, bits + other.bits, Math.max(most, other.most));
  }

  /** A line for people. */
  public String sentence() {
    return Names.format(
        "mended %,d flipped bit(s) in %,d packet(s), at most %d in one", bits, packets, most);
  }
}
