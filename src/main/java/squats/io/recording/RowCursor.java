package squats.io.recording;

import java.util.List;

/** A pass over some columns, a row at a time. */
final class RowCursor implements AutoCloseable {
  private final Cursor cursor;
  private final double[][] block;
  private int count;
  private int at;

  RowCursor(SampleTable table, List<Column> chosen) {
    cursor = table.open(chosen);
    block = new double[chosen.size()][Math.max(64, 4096 / chosen.size())];
  }

  /** Moves to the next row; false at the end. */
  boolean next() {
    if (++at >= count) {
      count = cursor.read(block);
      at = 0;
    }
    return count > 0;
  }

  double value(int column) {
    return block[column][at];
  }

  List<String> passedOver() {
    return cursor.passedOver();
  }

  @Override
  public void close() {
    cursor.close();
  }
}
