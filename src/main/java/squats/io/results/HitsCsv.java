package squats.io.results;

import squats.io.safe.Sink;
import squats.model.array.Hits;
import squats.util.Names;

/**
 * Writes an array's decoded clocks as CSV: the events' columns, and whether each row is certain.
 */
public final class HitsCsv {
  private final Sink out;

  /** Writes the header. */
  public HitsCsv(Sink out) {
    this.out = out;
    out.print("frame,sensor,index,code,value,status,certain\n");
  }

  /** A row for each listed channel; and if the clock is in doubt, at least one. */
  public void write(long clock, Hits hits) {
    String status = Names.of(hits.status());
    if (hits.channels().length == 0 && hits.status().doubtful()) {
      out.print(clock + ",,,,," + status + ",\n");
    }
    for (int n = 0; n < hits.channels().length; n++) {
      out.print(
          clock
              + ","
              + hits.channels()[n]
              + ",0,1,1,"
              + status
              + (hits.certain()[n] ? ",1\n" : ",0\n"));
    }
  }
}
