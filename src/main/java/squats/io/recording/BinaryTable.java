package squats.io.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import squats.error.InputException;
import squats.io.safe.Failures;
import squats.io.safe.Input;
import squats.util.Names;

/**
 * Binary samples somewhere in a file.
 *
 * @param start the offset of the first sample
 * @param rows the samples in each column, or -1 if they run to the end of the file
 * @param offset added to every value
 * @param notes what else the file holds
 * @param hertz the samples in a second; 0 if the file does not say
 * @param missing the values that stand for no sample
 * @param perRecord the rows in each record, if records were joined; else 0
 */
record BinaryTable(
    Input input,
    String format,
    RowLayout layout,
    long start,
    long rows,
    double offset,
    List<String> notes,
    double hertz,
    List<Double> missing,
    long perRecord)
    implements SampleTable {
  static final int MAX_COLUMNS = 1024;
  private static final int ROWS_AT_ONCE = 4096;

  BinaryTable(
      Input input, String format, RowLayout layout, long start, long rows, List<String> notes) {
    this(input, format, layout, start, rows, 0, notes, 0, List.of(), 0);
  }

  /** With the values that mark a sample as missing, and more notes. */
  BinaryTable with(List<Double> marks, List<String> more) {
    return new BinaryTable(
        input,
        format,
        layout,
        start,
        rows,
        offset,
        Stream.concat(notes.stream(), more.stream()).toList(),
        hertz,
        marks,
        perRecord);
  }

  BinaryTable inRecordsOf(long length) {
    return new BinaryTable(
        input, format, layout, start, rows, offset, notes, hertz, missing, length);
  }

  @Override
  public long recordLength(Column column) {
    return perRecord;
  }

  @Override
  public List<Column> columns() {
    return IntStream.range(0, layout.fields().size())
        .mapToObj(n -> new Column(n + 1, layout.fields().get(n).name()))
        .toList();
  }

  @Override
  public OptionalDouble rate(List<Column> chosen) {
    return hertz > 0 ? OptionalDouble.of(hertz) : OptionalDouble.empty();
  }

  @Override
  public long length(Column column) {
    return rows;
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

  /** A stream for all columns if they alternate; else one for each. */
  private final class Pass implements Cursor {
    private final List<RowLayout.Field> chosen;
    private final List<InputStream> streams = new ArrayList<>();
    private final int stride =
        layout.interleaved() ? layout.bytes() : layout.fields().get(0).type().bytes();
    private ByteBuffer data = ByteBuffer.allocate(0);
    private long done;
    private boolean finished;

    /** Gets the first chosen column as text, unless it is empty. */
    private final String[] exact;

    Pass(List<Column> chosen, String[] exact) {
      this.chosen =
          chosen.stream().map(column -> layout.fields().get(column.position() - 1)).toList();
      this.exact = exact;
    }

    @Override
    public int read(double[][] block) {
      int wanted =
          (int)
              Math.min(
                  Math.min(block[0].length, RowLayout.MAX_BYTES / stride),
                  rows < 0 ? Long.MAX_VALUE : rows - done);
      if (data.capacity() < wanted * stride) {
        data = ByteBuffer.allocate(wanted * stride);
      }
      int count = 0;
      try {
        for (int c = 0; c < chosen.size(); c++) {
          RowLayout.Field field = chosen.get(c);
          SampleType type = field.type();
          if (c == 0 || !layout.interleaved()) {
            count = load(stream(c), wanted);
          }
          data.order(type.order());
          int first = layout.interleaved() ? field.at() : 0;
          boolean asText = c == 0 && exact.length > 0;
          for (int i = 0; asText && i < count; i++) {
            exact[i] = type.text(data, first + i * stride);
          }
          if (!asText || type.kind() == 'f' || type.bytes() < Long.BYTES) {
            convert(field, first, count, block[c]);
          } else {
            for (int i = 0; i < count; i++) {
              block[c][i] = type.rounded(data, first + i * stride);
            }
          }
        }
        if (count == 0 && !finished) {
          finished = true;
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

    private InputStream stream(int n) throws IOException {
      if (n == streams.size()) {
        streams.add(input.open());
        IOUtils.skipFully(
            streams.get(n), start + (layout.interleaved() ? 0 : chosen.get(n).at() * rows));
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

    private void convert(RowLayout.Field field, int first, int count, double[] values) {
      SampleType type = field.type();
      for (int i = 0; i < count; i++) {
        values[i] = type.get(data, first + i * stride) + offset;
        boolean marked = !missing.isEmpty() && missing.contains(values[i]);
        if (marked || !Double.isFinite(values[i])) {
          throw new InputException(
              input.name() + ": " + Names.quote(field.name()) + ", sample " + (done + i),
              marked
                  ? "is "
                      + Names.number(values[i])
                      + ", the _FillValue or missing_value that marks a missing sample; fill it in, or if it is a sample, remove that attribute"
                  : type.kind() == 'f'
                      ? "is NaN or infinite; every sample must be a number"
                      : "is beyond 2^53, so it cannot be read exactly");
        }
      }
    }

    /**
     * Reads to the end, which shows a cut in a column that was not chosen, and checks an archive's
     * sum.
     */
    private void finish() throws IOException {
      InputStream in = streams.get(0);
      IOUtils.skipFully(
          in, layout.interleaved() ? 0 : (layout.bytes() - chosen.get(0).at() - stride) * rows);
      IOUtils.consume(in);
    }
  }
}
