package squats.model.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import squats.util.Bits;

/**
 * How whole registers add. Each has a part for every group of levels. A part's top bits may count
 * its events: those add as numbers, and stop at one more than k.
 *
 * @param countBits 0 if registers keep no count
 * @param tooMany k + 1
 */
public record RegisterSum(Addition addition, int parts, int partBits, int countBits, int tooMany) {
  public static RegisterSum of(Design design) {
    int tooMany = design.frame().events() + 1;
    return new RegisterSum(
        design.codebook().addition(),
        design.levelGroups(),
        design.codebook().bits(),
        design.codebook().counted() ? Bits.width(tooMany) : 0,
        tooMany);
  }

  public boolean counted() {
    return countBits > 0;
  }

  /** The lowest bit of each part's count; none if there are no counts. */
  public List<Integer> counts() {
    return IntStream.rangeClosed(1, counted() ? parts : 0)
        .mapToObj(part -> part * partBits - countBits)
        .toList();
  }

  /** The sum, in a new array. */
  public long[] of(long[] one, long[] other) {
    long[] both = new long[one.length];
    Arrays.setAll(both, i -> addition.of(one[i], other[i]));
    for (int at : counts()) {
      int events = Bits.field(one, at, countBits) + Bits.field(other, at, countBits);
      Bits.setField(both, at, countBits, Math.min(tooMany, events));
    }
    return both;
  }
}
