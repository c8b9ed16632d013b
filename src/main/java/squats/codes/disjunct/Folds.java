package squats.codes.disjunct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.util.Bits;

/**
 * A wiring as the hardware builds it. Each block removes the digits one by one, from the highest:
 * runs of channels that have reached the same sum are ORed as whole words.
 */
public final class Folds {
  /** The most values of the two highest digits, for them to be removed together. */
  private static final int MOST_PAIRS = 1024;

  private static final int LONG_RUN = 256;

  private final BlockWiring map;
  private final BlockLayout layout;

  /**
   * The removal of one digit.
   *
   * @param sumsIn the sums that the higher digits can have reached
   * @param sums the same with this digit
   * @param values the digit's size
   * @param run the channels that share all digits from this one up
   * @param own whether the block is this digit's
   * @param steps in a check block, what each value adds to the sum
   */
  public record Fold(
      int digit, int sumsIn, int sums, int values, int run, boolean own, List<Integer> steps) {
    /** Whether it removes the two highest digits together. */
    public boolean joined() {
      return sumsIn == 1 && sums < values && !steps.isEmpty();
    }

    /** A run with the zeros that make it whole words of 32 bits. */
    public int stride() {
      return (run + Integer.SIZE - 1) / Integer.SIZE * Integer.SIZE;
    }

    public int outBits() {
      return sums * run;
    }
  }

  /** A block's wires, and its folds from the highest digit down. */
  public record Chain(int number, int start, int size, List<Fold> folds) {
    public int end() {
      return start + size - 1;
    }
  }

  Folds(BlockWiring map) {
    this.map = map;
    layout = map.layout;
  }

  public List<Chain> chains() {
    return IntStream.range(0, layout.blocks()).mapToObj(this::chain).toList();
  }

  /**
   * A fold whose runs are long and no whole words, and that all check blocks start with; else none.
   */
  public List<Fold> aligned() {
    return chain(layout.blocks() - 1).folds().stream()
        .limit(1)
        .filter(fold -> fold.joined() && fold.run() > LONG_RUN && fold.stride() > fold.run())
        .toList();
  }

  /** The channels that the digits can number; those past the array's are never hit. */
  public int padded() {
    return layout.span(layout.digits().size());
  }

  public List<Integer> digits() {
    return layout.digits();
  }

  public int checks() {
    return layout.checks();
  }

  public int field() {
    return map.field.size();
  }

  public int prime() {
    return map.field.prime();
  }

  /** The powers of the prime that are the places of an element's digits. */
  public List<Integer> places() {
    return IntStream.iterate(1, place -> place < field(), place -> place * prime())
        .boxed()
        .toList();
  }

  public int stepBits() {
    return Bits.width(field() - 1);
  }

  /** A fold's steps as one vector, the first lowest. */
  public long[] packed(Fold fold) {
    BitSet bits = new BitSet();
    for (int at = 0; at < fold.values() * stepBits(); at++) {
      bits.set(at, (fold.steps().get(at / stepBits()) >> (at % stepBits()) & 1) != 0);
    }
    return Bits.of(bits, fold.values() * stepBits());
  }

  /** A check block's first fold would only move its runs, so it is joined to the second. */
  private Chain chain(int block) {
    int check = block - layout.digits().size();
    int top = layout.digits().size() - 1;
    List<Fold> folds = new ArrayList<>();
    int sumsIn = 1;
    for (int digit = top; digit >= 0; digit--) {
      int sums = check >= 0 || digit <= block ? layout.size(block) : 1;
      List<Integer> steps =
          check < 0
              ? List.of()
              : Stream.of(map.steps[digit]).map(step -> (int) step[check]).toList();
      if (check >= 0 && digit == top - 1 && layout.size(top) * steps.size() <= MOST_PAIRS) {
        List<Integer> pairs =
            folds.remove(0).steps().stream()
                .flatMap(high -> steps.stream().map(low -> map.field.plus(high, low)))
                .toList();
        folds.add(new Fold(digit, 1, sums, pairs.size(), layout.span(digit), false, pairs));
      } else {
        folds.add(
            new Fold(
                digit,
                sumsIn,
                sums,
                layout.size(digit),
                layout.span(digit),
                digit == block,
                steps));
      }
      sumsIn = sums;
    }
    return new Chain(block, layout.start(block), layout.size(block), folds);
  }
}
