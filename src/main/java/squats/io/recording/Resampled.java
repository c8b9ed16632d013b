package squats.io.recording;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.util.Names;

/** Rows at any times, as samples on an even grid from the first row's time to the last's. */
record Resampled(String name, SampleTable table, double step, boolean interpolate)
    implements SampleTable {
  static final long MOST_SAMPLES = 1L << 36;

  /** A row this close to a point of the grid, in steps, is on it. */
  private static final double ON_THE_GRID = 1e-6;

  @Override
  public String format() {
    return table.format() + ", resampled at steps of " + Names.number(step);
  }

  @Override
  public List<Column> columns() {
    return table.columns();
  }

  @Override
  public List<Column> others() {
    return table.others();
  }

  @Override
  public List<List<Column>> parts(List<Column> chosen) {
    return table.parts(chosen);
  }

  @Override
  public OptionalDouble rate(List<Column> chosen) {
    return timeOf(chosen).seconds().stream().map(seconds -> 1 / (seconds * step)).findFirst();
  }

  @Override
  public Cursor open(List<Column> chosen) {
    return new Pass(chosen);
  }

  @Override
  public List<String> rows(List<Column> chosen, RowReader reader) {
    throw new InputException("--resample", "does not go with a hit list; --clock sets its step");
  }

  static InputException tooFine() {
    return new InputException(
        "--resample",
        "is so short that there would be more than 2^36 samples; it is in the unit of the file's time");
  }

  private Time timeOf(List<Column> chosen) {
    return table
        .time(chosen)
        .orElseThrow(
            () ->
                new InputException(
                    name, "has no column of times for these samples, so leave out --resample"));
  }

  private final class Pass implements Cursor {
    private final RowCursor rows;
    private final int width;

    /** The last row at or before the next sample, and its place on the grid. */
    private final double[] held;

    private double heldAt;
    private double origin = Double.NaN;
    private boolean more;
    private boolean used = true;
    private long done;
    private long read;
    private long unused;

    Pass(List<Column> chosen) {
      width = chosen.size();
      held = new double[width];
      rows =
          new RowCursor(
              table, Stream.concat(chosen.stream(), Stream.of(timeOf(chosen).column())).toList());
    }

    @Override
    public int read(double[][] block) {
      if (read == 0) {
        advance();
        origin = rows.value(width);
      }
      int count = 0;
      for (; count < block[0].length; count++, done++) {
        while (more && ahead() <= (double) done + ON_THE_GRID) {
          hold();
        }
        if (!more && (read == 1 || (double) done > heldAt + ON_THE_GRID)) {
          break;
        }
        double share =
            interpolate && more && (double) done > heldAt + ON_THE_GRID
                ? ((double) done - heldAt) / (ahead() - heldAt)
                : 0;
        for (int c = 0; c < width; c++) {
          block[c][count] = share == 0 ? held[c] : (1 - share) * held[c] + share * rows.value(c);
        }
        used = true;
      }
      return count;
    }

    /** The place of the next row on the grid. */
    private double ahead() {
      double at = (rows.value(width) - origin) / step;
      if (!(at <= (double) MOST_SAMPLES)) {
        throw tooFine();
      }
      return at;
    }

    private void hold() {
      if (ahead() < heldAt) {
        throw new InputException(
            name + ": row " + read + " of the samples",
            "the time goes back, so the rows cannot be resampled; sort them, or save one record");
      }
      unused += used ? 0 : 1;
      used = false;
      heldAt = ahead();
      Arrays.setAll(held, rows::value);
      advance();
    }

    private void advance() {
      more = rows.next();
      read++;
    }

    @Override
    public List<String> passedOver() {
      long lost = unused + (used ? 0 : 1);
      return Stream.concat(
              rows.passedOver().stream(),
              Stream.of(
                      Names.format(
                          "%,d row(s) that fell between two samples; a shorter --resample keeps more",
                          lost))
                  .filter(note -> lost > 0))
          .toList();
    }

    @Override
    public void close() {
      rows.close();
    }
  }
}
