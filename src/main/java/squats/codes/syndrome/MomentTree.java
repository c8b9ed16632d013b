package squats.codes.syndrome;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.stage.Bill;
import squats.util.Bits;

/**
 * XOR wires as the hardware builds them. Moment u is the parity of the high channels whose numbers
 * have all bits of u. Each level of the tree finds the moments of a block from those of its two
 * halves. The j-th power has as many bits in a term as j has ones, so a wire is the parity of some
 * low moments. Public for the templates.
 */
public final class MomentTree {
  private static final int WORD = 32;

  /**
   * A lookup table of four inputs does two levels. The parities of words, and then of those, take
   * about two tables each.
   */
  private static final int PARITY_LEVELS = 4;

  private final XorWiring map;
  private final int levels;
  private final int degree;
  private final List<Integer> moments;
  private final Set<Integer> cuts = new HashSet<>();

  /** A wire: the words of moments that it reads, and which of their bits. */
  public record Parity(int wire, int words, long[] terms) {
    public int bits() {
      return WORD * words;
    }
  }

  MomentTree(XorWiring map, int stages) {
    this.map = map;
    Tiles tiles = map.tiles();
    levels = tiles.fieldBits();
    degree =
        map.terms().stream().mapToInt(term -> Integer.bitCount(term.power())).max().orElseThrow();
    moments =
        Stream.concat(
                IntStream.range(0, tiles.count() * tiles.size())
                    .filter(this::low)
                    .boxed()
                    .sorted(Comparator.comparingInt(Integer::bitCount)),
                IntStream.range(0, map.marks().size()).mapToObj(this::highest))
            .distinct()
            .toList();
    List<Integer> free = new ArrayList<>(places(levels));
    for (int stage = stages; stage > 0; stage--) {
      double even = (levels + 2.0 * PARITY_LEVELS) * stage / stages;
      Integer nearest =
          Collections.min(free, Comparator.comparingDouble(place -> Math.abs(place - even)));
      free.remove(nearest);
      cuts.add(nearest);
    }
  }

  static int mostStages(Tiles tiles) {
    return places(tiles.fieldBits()).size();
  }

  /** Where flip-flops can go, in levels from the input; the last first. */
  private static List<Integer> places(int levels) {
    return IntStream.concat(
            IntStream.of(levels + 2 * PARITY_LEVELS, levels + PARITY_LEVELS, levels),
            IntStream.iterate((levels - 1) / 2 * 2, level -> level > 0, level -> level - 2))
        .boxed()
        .toList();
  }

  public int levels() {
    return levels;
  }

  public int degree() {
    return degree;
  }

  /** Whether flip-flops follow this level, counted from 1. */
  public boolean cutAfter(int level) {
    return cuts.contains(level);
  }

  /** Whether they follow the parities of single words. */
  public boolean cutsParities() {
    return cuts.contains(levels + PARITY_LEVELS);
  }

  /** Those that some wire needs. */
  public List<Integer> moments() {
    return moments;
  }

  /** By Möbius's inversion of the numbers' own wires. */
  public List<Parity> parities() {
    Map<Integer, long[]> terms = new HashMap<>();
    moments.forEach(
        moment ->
            terms.put(moment, low(moment) ? map.sums(moment) : new long[Bits.longs(map.wires())]));
    for (int level = 0; level < levels; level++) {
      int bit = 1 << level;
      terms.replaceAll(
          (moment, wires) ->
              low(moment) && (moment & bit) != 0
                  ? Bits.xor(wires, Objects.requireNonNull(terms.get(moment ^ bit)))
                  : wires);
    }
    int[] marks = map.marks().stream().mapToInt(mark -> mark).toArray();
    for (int bit = 1; bit < marks.length; bit *= 2) {
      for (int tile = bit; tile < marks.length; tile = (tile + 1) | bit) {
        marks[tile] ^= marks[tile ^ bit];
      }
    }
    IntStream.range(0, marks.length)
        .forEach(
            tile ->
                Bits.flip(
                    Objects.requireNonNull(terms.get(highest(tile))), map.markWire(), marks[tile]));
    List<BitSet> wires = Stream.generate(BitSet::new).limit(map.wires()).toList();
    for (int n = 0; n < moments.size(); n++) {
      int place = n;
      BitSet.valueOf(map.closed(Objects.requireNonNull(terms.get(moments.get(n))))).stream()
          .forEach(wire -> wires.get(wire).set(place));
    }
    return IntStream.range(0, wires.size())
        .mapToObj(
            wire -> {
              int words = Math.max(1, (wires.get(wire).length() + WORD - 1) / WORD);
              return new Parity(wire, words, Bits.of(wires.get(wire), WORD * words));
            })
        .toList();
  }

  /** It follows the tree, and leaves out what no channel feeds and what no wire needs. */
  void count(Bill bill, BitSet channels) {
    List<BitSet> needed = new ArrayList<>(List.of(new BitSet()));
    moments.forEach(needed.get(0)::set);
    for (int half = 1 << (levels - 1); half > 0; half /= 2) {
      needed.add(0, moved(needed.get(0), half, true));
    }
    BitSet live = new BitSet();
    channels.stream().map(map.tiles()::numberOf).forEach(live::set);
    long pairs = 0;
    long forks = 0;
    long flipFlops = cuts.isEmpty() ? 0 : map.wires();
    for (int level = 1; level <= levels; level++) {
      int half = 1 << (level - 1);
      BitSet from = live;
      BitSet wanted = needed.get(level);
      int[] sums =
          wanted.stream()
              .filter(at -> (at & half) == 0 && from.get(at) && from.get(at + half))
              .toArray();
      pairs += sums.length;
      forks += level > 1 ? IntStream.of(sums).filter(at -> wanted.get(at + half)).count() : 0;
      live = moved(live, half, false);
      flipFlops +=
          cutAfter(level)
              ? sums.length
                  + wanted.stream()
                      .filter(at -> from.get(at) != ((at & half) == 0 && from.get(at + half)))
                      .count()
              : 0;
    }
    List<Parity> parities = parities();
    for (int word = 0; word * WORD < moments.size(); word++) {
      int at = word;
      bill.parities(
          "parity",
          parities.stream()
              .filter(parity -> at < parity.words())
              .map(parity -> parity.terms()[at / 2] >>> (at % 2 * WORD) & 0xffff_ffffL)
              .toList(),
          0);
    }
    long words = parities.stream().mapToLong(Parity::words).sum();
    bill.logic("pair", 0.3 * (double) pairs)
        .logic("fork", 0.5 * (double) forks)
        .logic("word", (double) (words - parities.size()) / 3);
    bill.logic("cut", (double) flipFlops / 10).plain(flipFlops + (cutsParities() ? words : 0));
  }

  /**
   * A set of places, and their partners in the upper halves of a level's blocks or else in the
   * lower ones.
   */
  private static BitSet moved(BitSet places, int half, boolean up) {
    BitSet more = (BitSet) places.clone();
    places.stream().forEach(at -> more.set(up ? at | half : at & ~half));
    return more;
  }

  private boolean low(int moment) {
    return Integer.bitCount(moment) <= degree;
  }

  private int highest(int tile) {
    return (tile + 1) * map.tiles().size() - 1;
  }
}
