package squats.codes.hashed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.codebook.Sieve;
import squats.util.Bits;
import squats.util.SplitMix64;

/** A codebook that is computed and never listed. {@code docs/codes/hashed.md} specifies it. */
public final class Hashed implements Codebook {
  /** Sets of check bits that are drawn; the one that keeps words furthest apart is used. */
  private static final int CANDIDATES = 8;

  private static final int PROBES = 4;
  private static final int PROBE_BITS = 15;
  private static final int PROBE_BLOCKS = 64;

  private final Shape shape;
  private final HashLayout layout;
  private final Mixer mixer;
  private final List<HashBit> hashBits;
  private final Selections selections;
  private final int[] offsets;

  private Hashed(Shape shape, HashLayout layout, Mixer mixer, List<HashBit> hashBits) {
    this.shape = shape;
    this.layout = layout;
    this.mixer = mixer;
    this.hashBits = hashBits;
    selections = selections(layout.blocks());
    offsets = layout.blocks().stream().mapToInt(HashLayout.Block::offset).toArray();
  }

  static Hashed draw(Shape shape, long seed) {
    HashLayout layout = HashLayout.of(shape);
    SplitMix64 random = new SplitMix64(seed);
    Mixer mixer = Mixer.draw(layout.addressBits(), random);
    long[] probes = new long[PROBES];
    Arrays.setAll(probes, i -> random.next() & ((1L << layout.addressBits()) - 1));
    List<HashBit> best = drawHashBits(layout, random);
    BigInteger least = crowding(layout, best, probes);
    for (int n = 1; n < CANDIDATES; n++) {
      List<HashBit> candidate = drawHashBits(layout, random);
      BigInteger crowding = crowding(layout, candidate, probes);
      if (crowding.compareTo(least) < 0) {
        best = candidate;
        least = crowding;
      }
    }
    return new Hashed(shape, layout, mixer, best);
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public Supplier<Sieve> sieves() {
    return HashSieve.factory(this);
  }

  public HashLayout layout() {
    return layout;
  }

  public Mixer mixer() {
    return mixer;
  }

  public List<HashBit> hashBits() {
    return hashBits;
  }

  /** The tables for some of the blocks. */
  public Selections selections(List<HashLayout.Block> blocks) {
    return new Selections(layout, hashBits, blocks);
  }

  @Override
  public void addInto(long event, long[] register) {
    long mixed = mixer.mix(layout.address(event));
    int m = layout.selectBits();
    int lanes = selections.lanes();
    for (int part = 0; part < selections.longs(); part++) {
      long packed = selections.of(part, mixed);
      for (int r = part * lanes;
          r < Math.min(offsets.length, (part + 1) * lanes);
          r++, packed >>>= m) {
        Bits.set(register, offsets[r] + ((int) packed & ((1 << m) - 1)));
      }
    }
  }

  private static List<HashBit> drawHashBits(HashLayout layout, SplitMix64 random) {
    List<HashBit> bits = new ArrayList<>();
    for (HashLayout.Block block : layout.blocks()) {
      for (int i = 0; i < block.width(); i++) {
        bits.add(
            bits.size() < layout.addressBits()
                ? HashBit.plain(bits.size())
                : HashBit.draw(layout, block.level(), random));
      }
    }
    return List.copyOf(bits);
  }

  /**
   * How close the probes' neighbours come: each counts 4^(64 - d), for the d blocks in which it
   * differs. Neighbours share all but the top bits, since the fewest blocks see those.
   */
  private static BigInteger crowding(HashLayout layout, List<HashBit> hashBits, long[] probes) {
    Selections selections =
        new Selections(layout, hashBits, layout.blocks().stream().limit(PROBE_BLOCKS).toList());
    int m = layout.selectBits();
    long tops =
        IntStream.range(0, selections.lanes()).mapToLong(lane -> 1L << (lane * m + m - 1)).sum();
    long rests = tops - (tops >>> (m - 1));
    int free = Math.min(PROBE_BITS, layout.addressBits());
    long[] atDistance = new long[PROBE_BLOCKS + 1];
    for (long probe : probes) {
      long[] own =
          IntStream.range(0, selections.longs())
              .mapToLong(part -> selections.of(part, probe))
              .toArray();
      for (long change = 1; change < 1L << free; change++) {
        int distance = 0;
        for (int part = 0; part < own.length; part++) {
          long difference =
              own[part] ^ selections.of(part, probe ^ (change << (layout.addressBits() - free)));
          distance += Long.bitCount((((difference & rests) + rests) | difference) & tops);
        }
        atDistance[distance]++;
      }
    }
    BigInteger sum = BigInteger.ZERO;
    for (long count : atDistance) {
      sum = sum.shiftLeft(2).add(BigInteger.valueOf(count));
    }
    return sum;
  }
}
