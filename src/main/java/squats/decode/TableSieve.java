package squats.decode;

import java.util.Arrays;
import java.util.function.Supplier;
import squats.codebook.Bits;
import squats.codebook.Events;
import squats.codebook.Shape;
import squats.codebook.StoredCodebook;

/**
 * Sifts a stored codebook through its transpose. Row j says which codewords set bit j, so ORing the
 * rows of a few zero bits discards nearly all of them, 64 at a time; the rest are checked whole.
 */
final class TableSieve implements Sieve {
  private static final int ROWS_AT_ONCE = 4;

  /** Checking one codeword whole costs about as much as ORing this many bits of a row. */
  private static final double CHECK_COST = 4000;

  private final Shape shape;
  private final long[] table;
  private final long[][] rows;
  private final int rowsWanted;
  private final int longs;
  private final long[] discarded;
  private final long[][] batch = new long[ROWS_AT_ONCE][];

  private TableSieve(StoredCodebook codebook, long[][] rows, int rowsWanted) {
    shape = codebook.shape();
    table = codebook.table();
    this.rows = rows;
    this.rowsWanted = rowsWanted;
    longs = Bits.longs(shape.bits());
    discarded = new long[rows[0].length];
  }

  static Supplier<Sieve> factory(StoredCodebook codebook) {
    int size = (int) codebook.shape().size();
    int bits = codebook.shape().bits();
    int longs = Bits.longs(bits);
    long[] table = codebook.table();
    long[][] rows = new long[bits][Bits.longs(size)];
    for (int at = 0; at < table.length; at++) {
      for (long ones = table[at]; ones != 0; ones &= ones - 1) {
        Bits.set(rows[at % longs * Long.SIZE + Long.numberOfTrailingZeros(ones)], at / longs);
      }
    }
    // One more row pays while it discards more checks than it costs.
    double density = Math.min(0.99, (double) Bits.count(table) / size / bits);
    int rowsWanted = (int) Math.max(0, Math.log(density * CHECK_COST) / -Math.log1p(-density));
    return () -> new TableSieve(codebook, rows, rowsWanted);
  }

  @Override
  public Survivors sift(long[] register, int indexes, Budget budget) {
    discardByRows(register);
    Survivors survivors = new Survivors(longs);
    for (int part = 0; part < discarded.length; part++) {
      for (long left = ~discarded[part]; left != 0; left &= left - 1) {
        int number = part * Long.SIZE + Long.numberOfTrailingZeros(left);
        if (fits(number * longs, register)) {
          long event = shape.event(number);
          if (Events.index(event) < indexes && !survivors.add(event, table, number * longs)) {
            return survivors;
          }
        }
      }
    }
    return survivors;
  }

  private void discardByRows(long[] register) {
    Arrays.fill(discarded, 0);
    int size = table.length / longs;
    if (size % Long.SIZE != 0) {
      discarded[discarded.length - 1] = -1L << size;
    }
    int used = 0;
    for (int i = 0; i < longs; i++) {
      for (long zeros = ~register[i]; zeros != 0; zeros &= zeros - 1) {
        int bit = i * Long.SIZE + Long.numberOfTrailingZeros(zeros);
        if (bit >= rows.length || used >= rowsWanted + ROWS_AT_ONCE / 2) {
          return;
        }
        batch[used++ % ROWS_AT_ONCE] = rows[bit];
        if (used % ROWS_AT_ONCE == 0) {
          or(discarded, batch[0], batch[1], batch[2], batch[3]);
        }
      }
    }
  }

  private static void or(long[] into, long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < into.length; i++) {
      into[i] |= a[i] | b[i] | c[i] | d[i];
    }
  }

  private boolean fits(int at, long[] register) {
    long outside = 0;
    for (int i = 0; i < longs; i++) {
      outside |= table[at + i] & ~register[i];
    }
    return outside == 0;
  }
}
