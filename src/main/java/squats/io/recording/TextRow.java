package squats.io.recording;

import java.util.List;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.util.Names;

/**
 * Samples side by side in one line.
 *
 * @param before the lines before it
 * @param labelled whether its first cell is a name
 */
record TextRow(Input input, Dialect dialect, int before, boolean labelled) implements SampleTable {
  @Override
  public String format() {
    return TextTable.describe(dialect, true) + ", one row";
  }

  @Override
  public List<Column> columns() {
    return List.of(new Column(1, "row 1"));
  }

  @Override
  public Cursor open(List<Column> chosen) {
    return new Pass(chosen.size());
  }

  @Override
  public List<String> rows(List<Column> chosen, RowReader reader) {
    throw new InputException(input.name(), "holds one row of samples, and no table");
  }

  private final class Pass implements Cursor {
    private final Lines lines = new Lines(input);
    private final Cells cells = dialect.cells();
    private final int copies;
    private int cell = labelled ? 1 : 0;
    private long done;
    private long after;

    Pass(int copies) {
      this.copies = copies;
    }

    @Override
    public int read(double[][] block) {
      for (String line; lines.number() <= before && (line = lines.next()) != null; ) {
        cells.split(line);
      }
      int count = 0;
      while (count < block[0].length && (cell < cells.count() || !cells.exhausted())) {
        if (cell == cells.count()) {
          cells.more();
          cell = 0;
          continue;
        }
        double value = dialect.value(cells, cell, dialect.radixOf(0));
        done++;
        if (!Double.isFinite(value)) {
          throw lines.refuse(
              "value " + done + ", " + Names.quote(cells.text(cell)) + ", is not a number");
        }
        for (int c = 0; c < copies; c++) {
          block[c][count] = value;
        }
        count++;
        cell++;
      }
      if (count == 0) {
        finish();
      }
      return count;
    }

    private void finish() {
      Cells rest = dialect.cells();
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (dialect.rowLike(rest.split(line)) || dialect.shape(rest).contains("nn")) {
          throw lines.refuse(
              "more numbers follow the row of samples in line "
                  + (before + 1)
                  + ", but not as many; save one row, or a channel in each column");
        }
        after += line.isBlank() ? 0 : 1;
      }
    }

    @Override
    public List<String> passedOver() {
      return Stream.of(before + " line(s) before the samples", after + " line(s) after the samples")
          .filter(note -> !note.startsWith("0 "))
          .toList();
    }

    @Override
    public void close() {
      lines.close();
    }
  }
}
