package squats.io.recording;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A recording whose layout is known. */
interface SampleTable {
  /**
   * The column that says when each row was taken.
   *
   * @param seconds in its unit, if the file says so
   */
  record Time(Column column, OptionalDouble seconds) {}

  /** The file's type, in words. */
  String format();

  List<Column> columns();

  /** Numeric columns that were not taken for samples. */
  default List<Column> others() {
    return List.of();
  }

  /** The time of these columns, if the file has it. */
  default Optional<Time> time(List<Column> chosen) {
    return Optional.empty();
  }

  /** The samples in a second, if the file says so. */
  default OptionalDouble rate(List<Column> chosen) {
    return OptionalDouble.empty();
  }

  /** A column's samples, if that is known without reading them; else -1. */
  default long length(Column column) {
    return -1;
  }

  /** The samples in the first record, if a column is records that were joined; else 0. */
  default long recordLength(Column column) {
    return 0;
  }

  /** The columns in sets that can be read side by side. */
  default List<List<Column>> parts(List<Column> chosen) {
    return List.of(chosen);
  }

  /** Starts at the first sample of the given columns. */
  Cursor open(List<Column> chosen);

  /** Hands on every row, and returns notes on what else the file holds. */
  List<String> rows(List<Column> chosen, RowReader reader);
}
