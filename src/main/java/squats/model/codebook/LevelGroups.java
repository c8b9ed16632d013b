package squats.model.codebook;

import java.util.BitSet;
import java.util.function.Supplier;
import squats.util.Bits;

/**
 * Deals the codes into groups that share one codebook. Code c is in group c mod G, has the codeword
 * of c / G, and sets it in that group's part of the register. Dealing spreads a pulse over all
 * groups.
 */
public record LevelGroups(Shape shape, Codebook drawn, int groups) implements Codebook {
  @Override
  public void addInto(long event, long[] register) {
    int code = Events.code(event);
    long[] word = drawn.word(event - code + code / groups);
    int offset = code % groups * drawn.shape().bits();
    for (int i = 0; i < word.length; i++) {
      for (long ones = word[i]; ones != 0; ones &= ones - 1) {
        int bit = offset + i * Long.SIZE + Long.numberOfTrailingZeros(ones);
        register[bit >>> 6] = shape.addition().of(register[bit >>> 6], 1L << bit);
      }
    }
  }

  @Override
  public Supplier<Sieve> sieves() {
    Supplier<Sieve> shared = drawn.sieves();
    return () -> new GroupSieve(this, shared.get());
  }

  /** One group's part of a register. */
  public long[] part(long[] register, int group) {
    int bits = drawn.shape().bits();
    return Bits.of(BitSet.valueOf(register).get(group * bits, (group + 1) * bits), bits);
  }

  /** The event that an event of the shared codebook stands for in a group; -1 if there is none. */
  public long event(long shared, int group) {
    int code = Events.code(shared) * groups + group;
    return shape.codes().contains(code) ? shared - Events.code(shared) + code : -1;
  }
}
