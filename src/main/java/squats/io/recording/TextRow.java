package squats.io.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.util.Names;

/**
 * Samples side by side: in one line, or a record in each of several.
 *
 * @param before the lines before the first
 * @param first the cell at which a line's samples start, from 0
 * @param records whether more lines follow
 * @param source whose records are read
 */
record TextRow(
    Input input, Dialect dialect, int before, int first, boolean records, RecordSource source)
    implements SampleTable {
  private static final int CONVINCING_SAMPLES = 8;

  /** Empty if the samples run down the columns. */
  static Optional<SampleTable> of(
      Input input, Head head, Block block, Headings headings, int start, ReadOptions options) {
    Integer from = options.recordsFrom();
    String shape = block.shape();
    if (from != null) {
      if (from > shape.length()) {
        throw head.refuse(
            start, "has only " + shape.length() + " columns, so lower --records-from");
      }
      return Optional.of(records(input, head, block.dialect(), start, from - 1, options));
    }
    // The last name stands over all that follows it.
    Cells names =
        block.dialect().cells().split(start > head.first() ? head.lines().get(start - 1) : "");
    int last = names.count() - 1;
    if (last > 0
        && Words.record(names.text(last))
        && shape.length() >= last + CONVINCING_SAMPLES
        && shape.substring(last).matches("n+")) {
      return Optional.of(records(input, head, block.dialect(), start, last, options));
    }
    boolean oneRow = block.rows().size() == 1 && shape.matches("n.+|tnn.*") && !headings.named();
    return oneRow
        ? Optional.of(
            new TextRow(
                input,
                block.dialect(),
                start,
                shape.startsWith("t") ? 1 : 0,
                false,
                RecordSource.ALL))
        : Optional.empty();
  }

  /** A column for each channel that the records come from. */
  private static SampleTable records(
      Input input, Head head, Dialect dialect, int start, int first, ReadOptions options) {
    List<TextRow> channels =
        RecordSource.all(input, head, dialect, start, first).stream()
            .map(source -> new TextRow(input, dialect, start, first, true, source))
            .toList();
    if (channels.size() == 1) {
      return channels.get(0);
    }
    Bundle bundle = new Bundle(input, channels.get(0).format(), options);
    channels.forEach(channel -> bundle.add(channel.source.name(), channel));
    return bundle.done();
  }

  @Override
  public String format() {
    return TextTable.describe(dialect, true) + (records ? ", a record in each row" : ", one row");
  }

  @Override
  public List<Column> columns() {
    return List.of(new Column(1, records && source.cells().isEmpty() ? "samples" : "row 1"));
  }

  @Override
  public long recordLength(Column column) {
    try (Pass pass = new Pass()) {
      double[][] block = new double[1][CONVINCING_SAMPLES];
      for (boolean more = records; more && pass.length == 0; ) {
        more = pass.read(block) > 0;
      }
      return pass.length;
    }
  }

  @Override
  public Cursor open(List<Column> chosen) {
    return new Pass();
  }

  @Override
  public List<String> rows(List<Column> chosen, RowReader reader) {
    throw new InputException(input.name(), "holds rows of samples, and no table");
  }

  private final class Pass implements Cursor {
    private final Lines lines = new Lines(input);
    private final Cells cells = dialect.cells();
    private int cell;
    private long done;
    private long length;
    private long rows;
    private long after;

    @Override
    public int read(double[][] block) {
      int count = 0;
      while (count < block[0].length && (cell < cells.count() || !cells.exhausted() || nextRow())) {
        if (cell >= cells.count()) {
          cells.more();
          cell = 0;
          continue;
        }
        double value = dialect.value(cells, cell, dialect.radixOf(first));
        done++;
        if (!Double.isFinite(value)) {
          throw lines.refuse(
              "value " + done + ", " + Names.quote(cells.text(cell)) + ", is not a number");
        }
        for (double[] copy : block) {
          copy[count] = value;
        }
        count++;
        cell++;
      }
      return count;
    }

    private boolean nextRow() {
      length = rows == 1 ? done : length;
      if (done != length) {
        throw lines.refuse(
            "this record has "
                + done
                + " samples, and the first has "
                + length
                + "; is the file cut?");
      }
      Cells rest = dialect.cells();
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (lines.number() <= before || line.isBlank()) {
          continue;
        }
        if (rows == 0 || (records && !dialect.comment(line))) {
          if (!source.holds(line, rest)) {
            continue;
          }
          cells.split(line);
          cell = first;
          done = 0;
          rows++;
          return true;
        }
        if (dialect.rowLike(rest.split(line)) || dialect.shape(rest).contains("nn")) {
          throw lines.refuse(
              "more numbers follow the row of samples in line "
                  + (before + 1)
                  + ", but not as many; save one row, or a channel in each column");
        }
        after++;
      }
      return false;
    }

    @Override
    public List<String> passedOver() {
      List<String> notes = new ArrayList<>();
      if (before > 0) {
        notes.add(Names.count(before, "line") + " before the samples");
      }
      if (after > 0) {
        notes.add(
            records
                ? Names.count(after, "comment line")
                : Names.count(after, "line") + " after the samples");
      }
      if (records && first > 0) {
        notes.add(Names.count(first, "column") + " before the samples of each row");
      }
      if (records) {
        notes.add(
            Names.format(
                "the ends of %,d records of %,d sample(s), which were joined", rows, length));
      }
      return notes;
    }

    @Override
    public void close() {
      lines.close();
    }
  }
}
