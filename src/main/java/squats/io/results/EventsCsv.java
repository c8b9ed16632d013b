package squats.io.results;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import squats.io.safe.Sink;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.design.Design;
import squats.model.design.Measures;
import squats.model.design.Pulses;
import squats.util.Names;

/** Writes decoded frames as CSV. */
public final class EventsCsv {
  private final Design design;
  private final Measures measures;
  private final Set<Pulses.Measure> wanted;
  private final String noMeasures;
  private final Sink out;
  private final @Nullable String[] values;

  /** Writes the header. */
  public EventsCsv(Design design, Sink out) {
    this.design = design;
    measures = design.measures();
    wanted = design.pulses().measures();
    noMeasures = ",".repeat(wanted.size());
    this.out = out;
    values = new String[design.adc().levels() + 1];
    out.print(
        "frame,sensor,index,code,value,status"
            + wanted.stream().map(it -> "," + Names.of(it)).collect(Collectors.joining())
            + "\n");
  }

  /**
   * A row for each event; one for each absent sensor; and if the frame is in doubt, at least one.
   */
  public void write(long frame, Decoded decoded) {
    String status = Names.of(decoded.status());
    if (decoded.events().length == 0 && decoded.absent().isEmpty() && decoded.status().doubtful()) {
      out.print(frame + ",,,,," + status + noMeasures + "\n");
    }
    long waiting = decoded.absent().mask();
    for (int n = 0; n < decoded.events().length; n++) {
      long event = decoded.events()[n];
      waiting = absentRows(frame, waiting, Events.sensor(event), status);
      int code = Events.code(event);
      if (values[code] == null || design.intake().zerosVary()) {
        values[code] = Names.number(design.converter(Events.sensor(event)).value(code));
      }
      out.print(
          frame
              + ","
              + Events.sensor(event)
              + ","
              + Events.index(event)
              + ","
              + code
              + ","
              + values[code]
              + ","
              + status
              + cells(decoded.measuresOf(n))
              + "\n");
    }
    absentRows(frame, waiting, Long.SIZE - 1, status);
  }

  /** Writes the rows of the waiting sensors up to this one, and returns those that still wait. */
  private long absentRows(long frame, long waiting, int upTo, String status) {
    long left = waiting;
    for (; left != 0 && Long.numberOfTrailingZeros(left) <= upTo; left &= left - 1) {
      out.print(frame + "," + Long.numberOfTrailingZeros(left) + ",,,," + status + "\n");
    }
    return left;
  }

  private String cells(long fields) {
    return (measures.areaBits() > 0 ? "," + measures.area(fields) : "")
        + (measures.widthBits() > 0 ? "," + measures.width(fields) : "")
        + (measures.flagBits() > 0 ? "," + measures.flags(fields) : "");
  }
}
