package squats.io.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import org.apache.commons.io.FilenameUtils;
import squats.error.InputException;
import squats.io.dump.Place;
import squats.io.safe.Sink;
import squats.model.decode.Status;
import squats.util.Progress;

/** The table of events, in one of its formats. */
public interface Rows {
  /** In place of a channel or a code, in a row that has none. */
  int NONE = -1;

  /** What a file of events is written as. */
  enum Format {
    CSV,
    NPY;

    private static final Set<String> OTHERS =
        Set.of(
            "arrow bz2 db feather fits gz h5 hdf hdf5 html json jsonl mat nc npz nwb parquet pickle pkl root sqlite tsv wav xls xlsx xml xz zarr zip zst"
                .split(" "));

    /** By a file's name. It refuses one that promises another format. */
    public static Format of(Path file) {
      String ending = FilenameUtils.getExtension(file.toString()).toLowerCase(Locale.ROOT);
      if (OTHERS.contains(ending)) {
        throw new InputException(
            file.toString(),
            "events are written as .csv or .npy, and not as ."
                + ending
                + "; choose one of those, and convert it");
      }
      return ending.equals("npy") ? NPY : CSV;
    }
  }

  /**
   * A whole number that a design adds to each event.
   *
   * @param bytes 1 for one without a sign, or else 4 or 8
   * @param text its cell in CSV; empty if CSV has no such column
   */
  record Column(String name, int bytes, Optional<LongFunction<String>> text) {
    static Column number(String name, int bytes) {
      return new Column(name, bytes, Optional.of(Long::toString));
    }
  }

  /** Where the rows go. If {@code live}, they go at once, and that hears how they are coming. */
  record Target(Sink sink, Format format, Optional<Progress> live) {
    public static Target csv(Sink sink) {
      return new Target(sink, Format.CSV, Optional.empty());
    }

    /** Writes the header. */
    Rows open(List<Column> columns, boolean stamped) {
      Rows rows =
          format == Format.NPY
              ? new NpyRows(sink, columns)
              : new CsvRows(sink, columns, stamped, stamped || live.isPresent());
      return live.isPresent() ? new LiveRows(rows, live.get()) : rows;
    }
  }

  /** A row with an event has a number for each of the design's columns. */
  void write(
      Place place, int channel, int index, int code, double value, Status status, long[] more);

  /** Runs what writes all rows of a frame. */
  default void frame(Place place, Status status, Runnable rows) {
    rows.run();
  }

  /** Makes all rows so far a file that opens. */
  void settle();

  /** After the last row. */
  default void finish() {
    settle();
  }
}
