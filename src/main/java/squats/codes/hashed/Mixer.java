package squats.codes.hashed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import squats.util.SplitMix64;

/**
 * An invertible matrix over GF(2). It spreads neighbouring events, such as a burst, over all
 * digits.
 */
public final class Mixer {
  private final long[] rows;
  private final long[][] forward;
  private final long[][] backward;

  private Mixer(long[] rows, long[] inverse) {
    this.rows = rows;
    forward = byteTables(rows);
    backward = byteTables(inverse);
  }

  /** Draws whole matrices until one is invertible; more than a quarter are. */
  static Mixer draw(int bits, SplitMix64 random) {
    while (true) {
      long[] rows = new long[bits];
      Arrays.setAll(rows, i -> random.next() & ((1L << bits) - 1));
      Optional<long[]> inverse = invert(rows.clone());
      if (inverse.isPresent()) {
        return new Mixer(rows, inverse.get());
      }
    }
  }

  /** Bit i of the mixed address is the parity of the address under row i. */
  public List<Long> rows() {
    return LongStream.of(rows).boxed().toList();
  }

  public long mix(long address) {
    return apply(forward, address);
  }

  public long unmix(long mixed) {
    return apply(backward, mixed);
  }

  private static long apply(long[][] tables, long vector) {
    long product = 0;
    for (int i = 0; i < tables.length; i++) {
      product ^= tables[i][(int) (vector >>> (8 * i)) & 0xff];
    }
    return product;
  }

  private static long[][] byteTables(long[] rows) {
    long[][] tables = new long[(rows.length + 7) / 8][256];
    for (int i = 0; i < tables.length; i++) {
      for (int value = 0; value < 256; value++) {
        for (int row = 0; row < rows.length; row++) {
          tables[i][value] |= (Long.bitCount(rows[row] >>> (8 * i) & value) & 1L) << row;
        }
      }
    }
    return tables;
  }

  /** Gauss-Jordan elimination, in place. */
  private static Optional<long[]> invert(long[] rows) {
    long[] inverse = new long[rows.length];
    Arrays.setAll(inverse, i -> 1L << i);
    for (int column = 0; column < rows.length; column++) {
      for (int row = column + 1; row < rows.length && (rows[column] >>> column & 1) == 0; row++) {
        rows[column] ^= rows[row];
        inverse[column] ^= inverse[row];
      }
      if ((rows[column] >>> column & 1) == 0) {
        return Optional.empty();
      }
      for (int row = 0; row < rows.length; row++) {
        if (row != column && (rows[row] >>> column & 1) != 0) {
          rows[row] ^= rows[column];
          inverse[row] ^= inverse[column];
        }
      }
    }
    return Optional.of(inverse);
  }
}
