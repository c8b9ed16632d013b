package squats.io.results;

import org.jspecify.annotations.Nullable;
import squats.io.safe.Sink;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.design.Adc;
import squats.util.Names;

/** Writes decoded frames as CSV. */
public final class EventsCsv {
  private final Adc adc;
  private final Sink out;
  private final @Nullable String[] values;

  /** Writes the header. */
  public EventsCsv(Adc adc, Sink out) {
    this.adc = adc;
    this.out = out;
    values = new String[adc.levels() + 1];
    out.print("frame,sensor,index,code,value,status\n");
  }

  /** A row for each event; one without an event if there is none and the frame is in doubt. */
  public void write(long frame, Decoded decoded) {
    String status = Names.of(decoded.status());
    if (decoded.events().length == 0 && decoded.status().doubtful()) {
      out.print(frame + ",,,,," + status + "\n");
    }
    for (long event : decoded.events()) {
      int code = Events.code(event);
      if (values[code] == null) {
        values[code] = Names.number(adc.value(code));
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
              + "\n");
    }
  }
}
