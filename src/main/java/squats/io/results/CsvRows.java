package squats.io.results;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import squats.io.dump.Place;
import squats.io.recording.Column;
import squats.io.safe.Sink;
import squats.model.decode.Status;
import squats.util.Names;

/** Events as CSV. */
final class CsvRows implements Rows {
  private static final int CACHED_VALUES = 1 << 12;

  private static final int HELD_CHARACTERS = 1 << 13;

  private final Sink out;
  private final List<Column> columns;
  private final boolean stamped;
  private final boolean runs;
  private final Map<Status, String> statuses = new EnumMap<>(Status.class);
  private final double[] values = new double[CACHED_VALUES];
  private final @Nullable String[] texts = new String[CACHED_VALUES];
  private final StringBuilder line = new StringBuilder("frame,sensor,index,code,value,status");

  CsvRows(Sink out, List<Column> columns, boolean stamped, boolean runs) {
    this.out = out;
    this.columns = columns;
    this.stamped = stamped;
    this.runs = runs;
    Stream.of(Status.values()).forEach(status -> statuses.put(status, Names.of(status)));
    columns.stream()
        .filter(column -> column.text().isPresent())
        .forEach(column -> line.append(',').append(column.name()));
    line.append(stamped ? ",time" : "").append(runs ? ",run\n" : "\n");
  }

  @Override
  public void write(
      Place place, int channel, int index, int code, double value, Status status, long[] more) {
    line.append(place.frame()).append(',');
    if (channel != NONE) {
      line.append(channel);
    }
    if (code == NONE) {
      line.append(",,,");
    } else {
      line.append(',').append(index).append(',').append(code).append(',').append(text(code, value));
    }
    line.append(',').append(statuses.get(status));
    for (int n = 0; n < columns.size(); n++) {
      Optional<LongFunction<String>> text = columns.get(n).text();
      if (text.isPresent()) {
        line.append(',').append(code == NONE ? "" : text.get().apply(more[n]));
      }
    }
    if (stamped) {
      line.append(',').append(place.time() + index);
    }
    if (runs) {
      line.append(',').append(place.run());
    }
    if (line.append('\n').length() > HELD_CHARACTERS) {
      send();
    }
  }

  private void send() {
    out.print(line.toString());
    line.setLength(0);
  }

  @Override
  public void settle() {
    send();
    out.settle(new byte[0]);
  }

  private String text(int code, double value) {
    int at = code % CACHED_VALUES;
    String text = texts[at];
    if (text == null || values[at] != value) {
      text = Names.number(value);
      texts[at] = text;
      values[at] = value;
    }
    return text;
  }
}
