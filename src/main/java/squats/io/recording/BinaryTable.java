package squats.io.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;

/**
 * Binary samples somewhere in a file.
 *
 * @param start the offset of the first sample
 * @param rows the samples in each column, or -1 if they run to the end of the file
 * @param interleaved whether the columns alternate, or else follow each other whole
 * @param offset added to every value
 * @param notes what else the file holds
 */
record BinaryTable(
    Input input,
    String format,
    SampleType type,
    long start,
    long rows,
    int width,
    boolean interleaved,
    double offset,
    List<String> notes)
    implements SampleTable {
  static final int MAX_COLUMNS = 1024;

  private static final int ROWS_AT_ONCE = 4096;

  BinaryTable {
    if (width < 1 || width > MAX_COLUMNS) {
      throw new InputException(
          input.name(), "has " + width + " channels; 1 to " + MAX_COLUMNS + " can be read");
    }
  }

  @Override
  public List<Column> columns() {
    return IntStream.rangeClosed(1, width).mapToObj(n -> new Column(n, "channel " + n)).toList();
  }

  @Override
  public Cursor open(List<Column> chosen) {
    return new Pass(chosen, new String[0]);
  }

  @Override
  public List<String> rows(List<Column> chosen, RowReader reader) {
    String[] exact = new String[ROWS_AT_ONCE];
    double[][] block = new double[chosen.size()][ROWS_AT_ONCE];
    double[] row = new double[chosen.size()];
    try (Pass pass = new Pass(chosen, exact)) {
      for (int count = pass.read(block); count > 0; count = pass.read(block)) {
        for (int i = 0; i < count; i++) {
          for (int c = 0; c < row.length; c++) {
            row[c] = block[c][i];
          }
          String fault = reader.take(offset == 0 ? exact[i] : Double.toString(row[0]), row);
          if (fault != null) {
            throw new InputException(
                input.name() + ": row " + (pass.done - count + i) + ", counted from 0", fault);
          }
        }
      }
    }
    return notes;
  }

  /**
   * A stream for all columns if they alternate; else one for each, and one that checks the file's
   * end.
   */
  private final class Pass implements Cursor {
    private final List<Column> chosen;
    private final List<InputStream> streams = new ArrayList<>();
    private final int stride = type.bytes() * (interleaved ? width : 1);
    private ByteBuffer data = ByteBuffer.allocate(0);
    private long done;

    /** Gets the first chosen column as text, unless it is empty. */
    private final String[] exact;

    Pass(List<Column> chosen, String[] exact) {
      this.chosen = chosen;
      this.exact = exact;
    }

    @Override
    public int read(double[][] block) {
      int wanted =
          (int)
              Math.min(
                  Math.min(block[0].length, (1 << 20) / stride),
                  rows < 0 ? Long.MAX_VALUE : rows - done);
      if (data.capacity() < wanted * stride) {
        data = ByteBuffer.allocate(wanted * stride).order(type.order());
      }
      int count = 0;
      try {
        for (int c = 0; c < chosen.size(); c++) {
          int column = chosen.get(c).position() - 1;
          if (c == 0 || !interleaved) {
            count = load(stream(c, interleaved ? 0 : column), wanted);
          }
          int first = interleaved ? column * type.bytes() : 0;
          boolean asText = c == 0 && exact.length > 0;
          for (int i = 0; asText && i < count; i++) {
            exact[i] = type.text(data, first + i * stride);
          }
          if (!asText || type.kind() == 'f' || type.bytes() < Long.BYTES) {
            convert(first, count, block[c], column);
          }
        }
        if (count == 0) {
          finish();
        }
      } catch (IOException e) {
        throw Failures.reading(input.name(), e);
      }
      done += count;
      return count;
    }

    @Override
    public List<String> passedOver() {
      return notes;
    }

    @Override
    public void close() {
      streams.forEach(IOUtils::closeQuietly);
    }

    private InputStream stream(int n, int column) throws IOException {
      if (n == streams.size()) {
        streams.add(input.open());
        IOUtils.skipFully(streams.get(n), start + column * rows * type.bytes());
      }
      return streams.get(n);
    }

    private int load(InputStream in, int wanted) throws IOException {
      int got = in.readNBytes(data.array(), 0, wanted * stride);
      if (rows < 0 ? got % stride != 0 : got < wanted * stride) {
        long whole = done + got / stride;
        throw new InputException(
            input.name(),
            "the file is cut: "
                + (rows < 0
                    ? "it ends in the middle of sample " + whole
                    : "it declares " + rows + " samples but ends after " + whole));
      }
      return got / stride;
    }

    private void convert(int first, int count, double[] values, int column) {
      for (int i = 0; i < count; i++) {
        values[i] = type.get(data, first + i * stride) + offset;
        if (!Double.isFinite(values[i])) {
          throw new InputException(
              input.name() + ": channel " + (column + 1) + ", sample " + (done + i),
              type.kind() == 'f'
                  ? "is NaN or infinite; every sample must be a number"
                  : "is beyond 2^53, so it cannot be read exactly");
        }
      }
    }

    /**
     * Reads to the end, which shows a cut in a column that was not chosen, and checks gzip's sum.
     */
    private void finish() throws IOException {
      InputStream in = streams.get(0);
      IOUtils.skipFully(
          in, interleaved ? 0 : (width - chosen.get(0).position()) * rows * type.bytes());
      IOUtils.consume(in);
    }
  }
}
