package squats.io.recording;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.util.Names;

/**
 * The two axes of an array of numbers in a file. The longer is time, unless each row is a record.
 */
record ArrayShape(long first, long second) {
  private static final int MOST_BITS = 48;

  /** Leaves out axes of length 1, and refuses more than two others. */
  static ArrayShape of(Input input, List<BigInteger> all) {
    List<BigInteger> axes =
        all.size() == 2 ? all : all.stream().filter(n -> !n.equals(BigInteger.ONE)).toList();
    if (axes.size() > 2 || axes.stream().mapToInt(BigInteger::bitLength).sum() > MOST_BITS) {
      throw new InputException(
          input.name(),
          "has the shape "
              + Names.some(all, 8)
              + "; save one axis of time and at most one of channels");
    }
    if (axes.stream().anyMatch(n -> n.signum() <= 0)) {
      throw new InputException(input.name(), "holds no samples");
    }
    return new ArrayShape(
        axes.isEmpty() ? 1 : axes.get(0).longValue(),
        axes.size() < 2 ? 1 : axes.get(1).longValue());
  }

  static ArrayShape of(Input input, long... all) {
    return of(input, LongStream.of(all).mapToObj(BigInteger::valueOf).toList());
  }

  /** For MATLAB, in which a plain list of numbers is a row as often as a column. */
  ArrayShape upright() {
    return first == 1 ? new ArrayShape(second, 1) : this;
  }

  /** Whether reading goes along the first axis, a row at a time. */
  boolean byRows(ReadOptions options) {
    return options.recordsFrom() != null || options.purpose().rowsFirst(first, second);
  }

  /** The array as a table, from bytes that hold it row by row, or else column by column. */
  BinaryTable table(
      Input input,
      String format,
      SampleType type,
      long start,
      boolean rowMajor,
      ReadOptions options) {
    Integer from = options.recordsFrom();
    if (from != null && first > 1 && second > 1) {
      return records(input, format, type, start, rowMajor, from);
    }
    boolean timeFirst = from == null ? byRows(options) : second == 1;
    long width = timeFirst ? second : first;
    if (width > BinaryTable.MAX_COLUMNS) {
      throw new InputException(
          input.name(),
          "has "
              + width
              + " channels; 1 to "
              + BinaryTable.MAX_COLUMNS
              + " can be read. If each row is a record of samples, give --records-from 1");
    }
    return new BinaryTable(
        input,
        format + ", " + type + (timeFirst || first == 1 ? "" : ", a channel in each row"),
        RowLayout.of(input, type, width, timeFirst == rowMajor),
        start,
        timeFirst ? first : second,
        List.of());
  }

  private BinaryTable records(
      Input input, String format, SampleType type, long start, boolean rowMajor, int from) {
    if (!rowMajor || from > second) {
      throw new InputException(
          input.name(),
          rowMajor
              ? "its rows have only " + second + " columns, so lower --records-from"
              : "is stored column by column, so its rows cannot be joined; save it in C order");
    }
    long samples = second - from + 1;
    return new BinaryTable(
            RecordStream.of(input, start, (from - 1L) * type.bytes(), second * type.bytes()),
            format + ", " + type + ", a record in each row",
            RowLayout.of(input, type, 1, true),
            0,
            first * samples,
            List.of(
                Names.format(
                    "the ends of %,d records of %,d sample(s), which were joined", first, samples)))
        .inRecordsOf(samples);
  }
}
