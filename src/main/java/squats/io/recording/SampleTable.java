package squats.io.recording;

import java.util.List;

/** A recording whose layout is known. */
interface SampleTable {
  /** The file's type, in words. */
  String format();

  List<Column> columns();

  /** Numeric columns that were not taken for samples. */
  default List<Column> others() {
    return List.of();
  }

  /** Starts at the first sample of the given columns. */
  Cursor open(List<Column> chosen);

  /** Hands on every row, and returns notes on what else the file holds. */
  List<String> rows(List<Column> chosen, RowReader reader);
}
