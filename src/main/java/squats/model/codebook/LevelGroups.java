package squats.model.codebook;

import java.util.function.Consumer;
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
    change(register, code % groups, part -> drawn.addInto(event - code + code / groups, part));
  }

  @Override
  public boolean multiplies() {
    return drawn.multiplies();
  }

  @Override
  public void age(long[] register, int samples) {
    for (int group = 0; group < groups && multiplies(); group++) {
      change(register, group, part -> drawn.age(part, samples));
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
    long[] part = new long[Bits.longs(bits)];
    Bits.copy(register, group * bits, part, 0, bits);
    return part;
  }

  /** The event that an event of the shared codebook stands for in a group; -1 if there is none. */
  public long event(long shared, int group) {
    int code = Events.code(shared) * groups + group;
    return shape.codes().contains(code) ? shared - Events.code(shared) + code : -1;
  }

  private void change(long[] register, int group, Consumer<long[]> change) {
    long[] part = part(register, group);
    change.accept(part);
    Bits.copy(part, 0, register, group * drawn.shape().bits(), drawn.shape().bits());
  }
}
