package squats.io.recording;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.util.Names;

/** A table of named arrays or fields, of which some are the times of the others. */
record NamedTime(String name, SampleTable table, Map<Column, TimeSteps> times, boolean checked)
    implements SampleTable {
  private static final int HEAD_ROWS = 2000;

  static SampleTable of(Input input, SampleTable table, ReadOptions options) {
    Map<Column, TimeSteps> times = new LinkedHashMap<>();
    for (Column column : options.purpose().list() ? List.<Column>of() : table.columns()) {
      // Of a matrix, as of a table without names, the first column may be time.
      boolean leads = column.name().endsWith(":1") && table.length(column) >= Axes.CONVINCING_ROWS;
      if ((Words.time(column.name()) || leads)
          && table.columns().stream()
              .anyMatch(
                  other ->
                      !other.equals(column)
                          && !Words.time(other.name())
                          && table.length(other) == table.length(column))) {
        double[] head = head(table, column);
        TimeSteps pace = TimeSteps.of(head, head.length == 0 ? 0 : grain(head[head.length - 1]));
        if ((pace.even() && !leads) || Axes.rises(head)) {
          times.put(column, pace);
        }
      }
    }
    return times.isEmpty()
        ? table
        : new NamedTime(input.name(), table, times, options.time().checked());
  }

  @Override
  public String format() {
    return table.format();
  }

  @Override
  public List<Column> columns() {
    return table.columns().stream().filter(column -> !times.containsKey(column)).toList();
  }

  @Override
  public long recordLength(Column column) {
    return table.recordLength(column);
  }

  @Override
  public List<Column> others() {
    return List.copyOf(times.keySet());
  }

  @Override
  public List<List<Column>> parts(List<Column> chosen) {
    return table.parts(chosen);
  }

  /** The nearest one of the same length. */
  @Override
  public Optional<Time> time(List<Column> chosen) {
    return times.keySet().stream()
        .filter(time -> table.length(time) == table.length(chosen.get(0)))
        .min(Comparator.comparingInt((Column time) -> -shared(time, chosen.get(0))))
        .map(time -> new Time(time, Words.seconds(time.name())));
  }

  @Override
  public OptionalDouble rate(List<Column> chosen) {
    OptionalDouble stated = table.rate(chosen);
    return stated.isPresent()
        ? stated
        : time(chosen).stream()
            .flatMapToDouble(
                time ->
                    time.seconds().stream().flatMap(seconds -> pace(time).rate(seconds).stream()))
            .findFirst();
  }

  @Override
  public Cursor open(List<Column> chosen) {
    Optional<Time> time = time(chosen).filter(found -> checked && !chosen.contains(found.column()));
    return time.isPresent() ? new Pass(chosen, time.get()) : table.open(chosen);
  }

  @Override
  public List<String> rows(List<Column> chosen, RowReader reader) {
    return table.rows(chosen, reader);
  }

  private TimeSteps pace(Time time) {
    return Objects.requireNonNull(times.get(time.column()));
  }

  /** How much of their paths two columns have in common. */
  private static int shared(Column one, Column other) {
    return StringUtils.getCommonPrefix(
            String.join("", one.aliases()), String.join("", other.aliases()))
        .length();
  }

  private static double[] head(SampleTable table, Column column) {
    try (RowCursor rows = new RowCursor(table, List.of(column))) {
      DoubleStream.Builder head = DoubleStream.builder();
      for (int n = 0; n < HEAD_ROWS && rows.next(); n++) {
        head.add(rows.value(0));
      }
      return head.build().toArray();
    }
  }

  /** Times may have been kept as 32-bit floats. */
  private static double grain(double time) {
    return time == (float) time ? Math.ulp((float) time) : Math.ulp(time);
  }

  /** Reads the time beside the samples, to see that it is even. */
  private final class Pass implements Cursor {
    private final Cursor cursor;
    private final Column time;
    private final TimeSteps.Watch watch;
    private long done;
    private long jumps;

    Pass(List<Column> chosen, Time found) {
      time = found.column();
      if (!pace(found).even()) {
        throw new InputException(name + ": " + time, pace(found).refusal(""));
      }
      watch = pace(found).new Watch();
      cursor = table.open(Stream.concat(chosen.stream(), Stream.of(time)).toList());
    }

    @Override
    public int read(double[][] block) {
      double[][] wider = Arrays.copyOf(block, block.length + 1);
      double[] now = new double[block[0].length];
      wider[block.length] = now;
      int count = cursor.read(wider);
      for (int i = 0; i < count; i++, done++) {
        if (watch.jumps(now[i], block[0][i])) {
          jumps++;
          watch
              .fault(grain(now[i]))
              .ifPresent(
                  fault -> {
                    throw new InputException(name + ": " + time + ", sample " + done, fault);
                  });
        }
      }
      Optional<String> fault = count == 0 ? watch.finalFault() : Optional.empty();
      if (fault.isPresent()) {
        throw new InputException(name + ": " + time, fault.get());
      }
      return count;
    }

    @Override
    public List<String> passedOver() {
      return Stream.concat(
              cursor.passedOver().stream(),
              Stream.of(
                  time
                      + ": time"
                      + (jumps == 0
                          ? ""
                          : ", with " + Names.count(jumps, "jump") + "; the rows were joined")))
          .toList();
    }

    @Override
    public void close() {
      cursor.close();
    }
  }
}
