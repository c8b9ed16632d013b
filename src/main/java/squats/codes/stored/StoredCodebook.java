package squats.codes.stored;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import squats.model.codebook.Codebook;
import squats.model.codebook.Shape;
import squats.model.codebook.Sieve;
import squats.model.design.EventCodes;
import squats.util.Bits;
import squats.util.WordSet;

/** A codebook held as a table, as the ROM holds it: a word for each event that can occur. */
public final class StoredCodebook implements Codebook {
  private final Shape shape;
  private final int longs;
  private final long[] table;

  /** Takes over a table with the words in the order of {@link Shape#number}. */
  public StoredCodebook(Shape shape, long[] table) {
    this.shape = shape;
    this.longs = Bits.longs(shape.bits());
    this.table = table;
  }

  /**
   * Draws a word for every sensor, index and non-zero code, in that order, and draws again when one
   * is zero or a repeat. Words in the dead zone are drawn and dropped, so that the threshold moves
   * no other word. Empty if new words come too rarely to finish.
   */
  static Optional<Codebook> draw(Shape shape, Consumer<long[]> drawInto) {
    EventCodes codes = shape.codes();
    int slots = shape.sensors() * shape.indexes();
    int longs = Bits.longs(shape.bits());
    WordSet drawn = new WordSet(slots * (codes.top() + 1), shape.bits());
    long[] table = new long[(int) shape.size() * longs];
    long[] word = new long[longs];
    long redraws = (1L << 28) / shape.bits();
    int filled = 0;
    for (int slot = 0; slot < slots; slot++) {
      for (int code = 0; code <= codes.top(); code++) {
        if (code == codes.zero()) {
          continue;
        }
        redraws++;
        do {
          if (--redraws < 0) {
            return Optional.empty();
          }
          Arrays.fill(word, 0);
          drawInto.accept(word);
        } while (Bits.count(word) == 0 || drawn.add(word) >= 0);
        if (codes.contains(code)) {
          System.arraycopy(word, 0, table, longs * filled++, longs);
        }
      }
    }
    return Optional.of(new StoredCodebook(shape, table));
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public void addInto(long event, long[] register) {
    int at = (int) shape.number(event) * longs;
    for (int i = 0; i < longs; i++) {
      register[i] |= table[at + i];
    }
  }

  @Override
  public Supplier<Sieve> sieves() {
    return TableSieve.factory(this);
  }

  /** The table itself, for decoders that scan it. They must not change it. */
  public long[] table() {
    return table;
  }
}
