package squats.io.hits;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.io.recording.Signal;
import squats.model.array.ArraySize;
import squats.model.encode.RegisterStream;
import squats.util.Names;
import squats.util.Progress;

/**
 * A hit list: a table with a row for each hit.
 *
 * @param columns time and channel, or time, x and y
 * @param wrap the range of the counter that gave the times, if it wraps
 * @param countFrom the number that the file gives the first channel, column and row
 * @param table all of its columns
 * @param unit if the last column has the hits' lengths, their unit in that of the times
 */
public record HitTable(
    Signal columns,
    ClockPeriod period,
    Optional<BigDecimal> wrap,
    int countFrom,
    Signal table,
    OptionalDouble unit)
    implements HitInput {
  private static final double DOUBLE_ROUNDING = 1e-14;
  private static final double MOST_ROUNDING = 0.01;

  /** With the named columns, or else those that the headings point to. */
  public static HitTable of(Signal table, List<String> named, ClockPeriod period, int countFrom) {
    return new HitTable(
        HitColumns.select(table, named),
        period,
        Optional.empty(),
        countFrom,
        table,
        OptionalDouble.empty());
  }

  /** The same, with times from a counter of this range. */
  public HitTable wrapping(Optional<BigDecimal> range) {
    return new HitTable(columns, period, range, countFrom, table, unit);
  }

  /** The same, with each hit's length in this column. */
  public HitTable lasting(String column, double timeUnits) {
    return new HitTable(
        HitColumns.withDuration(table, columns, column),
        period,
        wrap,
        countFrom,
        table,
        OptionalDouble.of(timeUnits));
  }

  /** Those of a hit's place: its channel, or x and y. */
  private int axes() {
    return columns.columns().size() - (unit.isPresent() ? 2 : 1);
  }

  @Override
  public ArraySize extent() {
    int[] most = {1, 1};
    columns.rows(
        (time, values) -> {
          for (int axis = 1; axis <= axes(); axis++) {
            most[axis - 1] =
                (int)
                    Math.max(
                        most[axis - 1],
                        Math.min(ArraySize.MAX_CHANNELS + 1, values[axis] - countFrom + 1));
          }
          return (long) most[0] * most[1] > ArraySize.MAX_CHANNELS
              ? Names.format(
                  "this hit makes the array larger than the limit of %,d channel(s); does --hits name the right columns?",
                  ArraySize.MAX_CHANNELS)
              : null;
        });
    return new ArraySize(most[0], most[1]);
  }

  @Override
  public HitList read(ArraySize size, Progress progress) {
    return HitList.filled(
        columns.name(),
        hits -> {
          HitTimes times = new HitTimes(period, wrap);
          hits.period(period.length());
          List<String> passedOver =
              columns.rows((time, values) -> take(time, values, size, times, hits, progress));
          hits.notes()
              .add(
                  Names.format("read %,d row(s) of ", hits.rows())
                      + columns.listing()
                      + (axes() == 1 ? " as time and channel" : " as time, x and y")
                      + (unit.isPresent()
                          ? ", and a duration in units of " + Names.number(unit.getAsDouble())
                          : "")
                      + ", counted from "
                      + countFrom
                      + ", with "
                      + times.describe());
          passedOver.stream()
              // The line of headings is no news.
              .filter(note -> !note.startsWith("1 line before"))
              .forEach(note -> hits.notes().add("passed over " + note));
          HitColumns.duration(table)
              .filter(any -> unit.isEmpty())
              .ifPresent(
                  name ->
                      hits.notes()
                          .add(
                              "the column "
                                  + Names.quote(name)
                                  + " looks like a duration, but each hit is taken to last one clock. To use it, give --duration with that name and --duration-unit, for a design with array.hits = \"held\""));
          if (hits.rows() == 0) {
            throw new InputException(columns.name(), "holds no hits");
          }
          hits.warnings()
              .addAll(times.judge(columns.name(), HitColumns.wraps(columns.columns().get(0))));
        });
  }

  private @Nullable String take(
      String time,
      double[] values,
      ArraySize size,
      HitTimes times,
      HitList hits,
      Progress progress) {
    boolean placed = axes() == 2;
    double x = values[1] - countFrom;
    double y = placed ? values[2] - countFrom : 0;
    int across = placed ? size.columns() : size.channels();
    if (!within(x, across)) {
      return fault(
          placed ? "x" : "channel",
          x,
          across,
          placed && within(x, size.rows()) && within(y, across),
          size);
    }
    if (!within(y, size.rows())) {
      return fault("y", y, size.rows(), within(y, across) && within(x, size.rows()), size);
    }
    double length = unit.isPresent() ? clocks(values[values.length - 1]) : 1;
    if (!(values[values.length - 1] >= 0 && 2 * length <= RegisterStream.TIME_MASK)) {
      return "the duration is "
          + Names.number(values[values.length - 1])
          + ", and must be from 0 to 2^47 clocks; check --duration and --duration-unit";
    }
    try {
      int channel = (int) (y * size.columns() + x);
      long clock = times.clockOf(time, values[0], channel);
      if (unit.isPresent()) {
        hits.add(clock, times.phase(), channel, (long) length);
      } else {
        hits.add(clock, times.phase(), channel);
      }
    } catch (ArithmeticException | NumberFormatException e) {
      return "the time "
          + Names.quote(time)
          + " is past 2^63 clocks of "
          + period
          + ", or is no number; give a longer --clock";
    }
    if (hits.rows() % (1 << 16) == 0) {
      progress.update("reading hits", hits.rows(), 0);
    }
    return null;
  }

  /**
   * Rounded up, unless it is past a whole number only by the rounding of a double, or of a float.
   */
  private double clocks(double duration) {
    boolean single = (float) duration == duration && duration != Math.rint(duration);
    double clocks = duration * unit.orElseThrow() / period.length();
    return Math.max(
        1,
        Math.ceil(
            clocks - Math.min(MOST_ROUNDING, clocks * (single ? Math.ulp(1f) : DOUBLE_ROUNDING))));
  }

  private static boolean within(double value, int count) {
    return value >= 0 && value < count && value == Math.rint(value);
  }

  private String fault(String what, double value, int count, boolean fitsSwapped, ArraySize size) {
    String cause;
    if (value != Math.rint(value)) {
      cause = "it is no whole number, so --hits may name the wrong column";
    } else if (value == count && countFrom == 0) {
      cause = "if the file counts from 1, give --count-from 1";
    } else if (value == -1 && countFrom == 1) {
      cause = "the file seems to count from 0, so leave out --count-from";
    } else if (fitsSwapped) {
      cause = "x and y may be swapped; --hits takes the time, then the column, then the row";
    } else {
      cause = "the array has " + size + ", so check its size, and the columns in --hits";
    }
    return Names.format(
        "%s is %s, and must be from %d to %d; %s",
        what, Names.number(value + countFrom), countFrom, count - 1 + countFrom, cause);
  }
}
