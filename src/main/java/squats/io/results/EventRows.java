package squats.io.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import squats.io.dump.Place;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.decode.Status;
import squats.model.design.Design;
import squats.model.design.Measures;

/** Writes a sampled signal's decoded frames. */
public final class EventRows implements AutoCloseable {
  private final Design design;
  private final Rows rows;
  private final List<LongUnaryOperator> fields = new ArrayList<>();
  private final long[] more;

  /** Writes the header. */
  public EventRows(Design design, Rows.Target target) {
    this.design = design;
    Measures measures = design.measures();
    List<Rows.Column> columns = new ArrayList<>();
    if (measures.areaBits() > 0) {
      columns.add(Rows.Column.number("area", Integer.BYTES));
      fields.add(measures::area);
    }
    if (measures.widthBits() > 0) {
      columns.add(Rows.Column.number("width", Integer.BYTES));
      fields.add(measures::width);
    }
    if (measures.flagBits() > 0) {
      int below = measures.areaBits() + measures.widthBits();
      columns.add(
          new Rows.Column("flags", 1, Optional.of(flags -> measures.flags(flags << below))));
      fields.add(all -> all >>> below);
    }
    more = new long[columns.size()];
    rows = target.open(columns, design.rtl().stamped());
  }

  /**
   * A row for each event; one for each absent sensor; and if the frame is in doubt, at least one.
   */
  public void write(Place place, Decoded decoded) {
    rows.frame(place, decoded.status(), () -> frame(place, decoded));
  }

  @Override
  public void close() {
    rows.finish();
  }

  private void frame(Place place, Decoded decoded) {
    Status status = decoded.status();
    if (decoded.events().length == 0 && decoded.absent().isEmpty() && status.doubtful()) {
      rows.write(place, Rows.NONE, 0, Rows.NONE, Double.NaN, status, more);
    }
    long waiting = decoded.absent().mask();
    for (int n = 0; n < decoded.events().length; n++) {
      long event = decoded.events()[n];
      int sensor = Events.sensor(event);
      waiting = absentRows(place, waiting, sensor, status);
      for (int i = 0; i < more.length; i++) {
        more[i] = fields.get(i).applyAsLong(decoded.measuresOf(n));
      }
      rows.write(
          place,
          sensor,
          Events.index(event),
          Events.code(event),
          design.converter(sensor).value(Events.code(event)),
          status,
          more);
    }
    absentRows(place, waiting, Long.SIZE - 1, status);
  }

  /** Writes the rows of the waiting sensors up to this one, and returns those that still wait. */
  private long absentRows(Place place, long waiting, int upTo, Status status) {
    long left = waiting;
    for (; left != 0 && Long.numberOfTrailingZeros(left) <= upTo; left &= left - 1) {
      rows.write(place, Long.numberOfTrailingZeros(left), 0, Rows.NONE, Double.NaN, status, more);
    }
    return left;
  }
}
