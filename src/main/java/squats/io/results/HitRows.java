package squats.io.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import squats.io.dump.Place;
import squats.model.array.ArrayModel;
import squats.model.array.Hits;

/** Writes an array's decoded clocks: the events' columns, and whether each row is certain. */
public final class HitRows implements AutoCloseable {
  private static final List<Rows.Column> COLUMNS =
      List.of(
          new Rows.Column("x", Integer.BYTES, Optional.empty()),
          new Rows.Column("y", Integer.BYTES, Optional.empty()),
          Rows.Column.number("certain", 1));

  private static final Rows.Column DURATION =
      new Rows.Column(
          "duration",
          Long.BYTES,
          Optional.of(clocks -> clocks == Rows.NONE ? "" : Long.toString(clocks)));

  private final Rows rows;
  private final int columns;
  private final long[] more = new long[COLUMNS.size() + 1];

  /** Writes the header. */
  public HitRows(ArrayModel model, Rows.Target target) {
    columns = model.design().size().columns();
    rows =
        target.open(
            model.readout().held()
                ? Stream.concat(COLUMNS.stream(), Stream.of(DURATION)).toList()
                : COLUMNS,
            model.rtl().stamped());
  }

  /** A row for each listed channel; and if the clock is in doubt, at least one. */
  public void write(Place place, Hits hits) {
    rows.frame(place, hits.status(), () -> clock(place, hits));
  }

  @Override
  public void close() {
    rows.finish();
  }

  private void clock(Place place, Hits hits) {
    if (hits.channels().length == 0 && hits.status().doubtful()) {
      rows.write(place, Rows.NONE, 0, Rows.NONE, Double.NaN, hits.status(), more);
    }
    for (int n = 0; n < hits.channels().length; n++) {
      int channel = hits.channels()[n];
      more[0] = channel % columns;
      more[1] = channel / columns;
      more[2] = hits.certain()[n] ? 1 : 0;
      more[3] = hits.certain()[n] ? hits.span() : Rows.NONE;
      rows.write(place, channel, 0, 1, 1, hits.status(), more);
    }
  }
}
