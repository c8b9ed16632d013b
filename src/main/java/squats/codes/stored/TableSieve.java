package squats.codes.stored;

import java.util.Arrays;
import java.util.function.Supplier;
import squats.model.codebook.Budget;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.codebook.Sieve;
import squats.model.codebook.Survivors;
import squats.util.Bits;

/**
 * Sifts a stored codebook through its transpose. A row says which codewords set some of a few given
 * bits, so ORing the rows of the register's zeros discards nearly all of them, 64 at a time; the
 * rest are checked whole. A small codebook has a row for every pattern of four bits, a large one
 * for each bit.
 */
final class TableSieve implements Sieve {
  private static final int ROWS_AT_ONCE = 4;
  private static final long MOST_BITS_FOR_PATTERNS = 1 << 22;

  /** Checking one codeword whole costs about as much as ORing this many bits of a row. */
  private static final double CHECK_COST = 4000;

  private final Shape shape;
  private final long[] table;
  private final int span;
  private final long[][] rows;
  private final int zerosWanted;
  private final int longs;
  private final long[] discarded;
  private final long[] allOnes;
  private final long[][] batch = new long[ROWS_AT_ONCE][];

  private TableSieve(StoredCodebook codebook, int span, long[][] rows, int zerosWanted) {
    shape = codebook.shape();
    table = codebook.table();
    this.span = span;
    this.rows = rows;
    this.zerosWanted = zerosWanted;
    longs = Bits.longs(shape.bits());
    discarded = new long[rows[0].length];
    allOnes = new long[discarded.length];
    Arrays.fill(allOnes, -1);
  }

  static Supplier<Sieve> factory(StoredCodebook codebook) {
    int size = (int) codebook.shape().size();
    int bits = codebook.shape().bits();
    int span = (long) size * bits <= MOST_BITS_FOR_PATTERNS ? 4 : 1;
    // One more row pays while it discards more checks than it costs.
    double density = Math.min(0.99, (double) Bits.count(codebook.table()) / size / bits);
    int zerosWanted =
        (int) Math.max(0, Math.log(density * CHECK_COST * span) / -Math.log1p(-density));
    long[][] rows = transpose(codebook, span);
    return () -> new TableSieve(codebook, span, rows, zerosWanted);
  }

  /** Row {@code g * 2^span + p} has the codewords that set any bit of pattern p in group g. */
  private static long[][] transpose(StoredCodebook codebook, int span) {
    int longs = Bits.longs(codebook.shape().bits());
    long[] table = codebook.table();
    long[] empty = new long[Bits.longs(table.length / longs)];
    long[][] rows = new long[((codebook.shape().bits() + span - 1) / span) << span][];
    Arrays.setAll(rows, row -> row % (1 << span) == 0 ? empty : empty.clone());
    for (int at = 0; at < table.length; at++) {
      for (long ones = table[at]; ones != 0; ones &= ones - 1) {
        int bit = at % longs * Long.SIZE + Long.numberOfTrailingZeros(ones);
        int own = 1 << (bit % span);
        for (int pattern = own; pattern < 1 << span; pattern = (pattern + 1) | own) {
          Bits.set(rows[((bit / span) << span) + pattern], at / longs);
        }
      }
    }
    return rows;
  }

  private Survivors siftClean(long[] register, int indexes) {
    discardByRows(register);
    Survivors survivors = new Survivors(longs);
    for (int part = nextLeft(0); part < discarded.length; part = nextLeft(part + 1)) {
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

  @Override
  public Survivors sift(long[] register, int indexes, int misses, Budget budget) {
    if (misses == 0) {
      return siftClean(register, indexes);
    }
    Survivors survivors = new Survivors(longs);
    for (int at = 0; at < table.length; at += longs) {
      if (Survivors.outside(table, at, register) <= misses) {
        long event = shape.event(at / longs);
        if (Events.index(event) < indexes && !survivors.add(event, table, at)) {
          break;
        }
      }
    }
    return survivors;
  }

  private int nextLeft(int from) {
    int ahead = Arrays.mismatch(discarded, from, discarded.length, allOnes, from, discarded.length);
    return ahead < 0 ? discarded.length : from + ahead;
  }

  /** Takes the groups with the most zeros first. */
  private void discardByRows(long[] register) {
    // Row 0 is empty, and copying it is quicker than filling.
    System.arraycopy(rows[0], 0, discarded, 0, discarded.length);
    int size = table.length / longs;
    if (size % Long.SIZE != 0) {
      discarded[discarded.length - 1] = -1L << size;
    }
    int groups = rows.length >> span;
    int used = 0;
    int zeros = 0;
    for (int most = span; most > 0; most--) {
      for (int group = 0; group < groups; group++) {
        int pattern =
            (int) (~register[(group * span) >>> 6] >>> (group * span)) & ((1 << span) - 1);
        // The row is stored either way and kept only if it counts, which spares a branch.
        int counts = Integer.bitCount(pattern) == most ? 1 : 0;
        batch[used] = rows[(group << span) + pattern];
        used += counts;
        zeros += counts * most;
        if (used == ROWS_AT_ONCE) {
          or(discarded, batch[0], batch[1], batch[2], batch[3]);
          used = 0;
          if (zeros >= zerosWanted - span) {
            return;
          }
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
